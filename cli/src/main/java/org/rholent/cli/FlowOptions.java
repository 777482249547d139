package org.rholent.cli;

import org.rholent.solver.flow.Numerics;
import picocli.CommandLine.Option;

/** The flags that only {@code lentFoam} has. */
final class FlowOptions {
    @Option(names = "-no-density-equation", description = "Leave out the auxiliary density equation of ρLENT.")
    boolean noDensityEquation;

    @Option(names = "-relative-frame", description = "Move the mesh along with the droplet or bubble.")
    boolean relativeFrame;

    @Option(names = "-normal-velocity", description = "Move the front along its normal only.")
    boolean normalVelocity;

    boolean anyGiven() {
        return noDensityEquation || relativeFrame || normalVelocity;
    }

    Numerics numerics(boolean compat) {
        return new Numerics(compat, !noDensityEquation, relativeFrame, normalVelocity);
    }
}

package org.rholent.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The flags of every command that takes time steps. */
final class SolveOptions {
    @Mixin
    SetUpOptions setUp;

    @Option(names = "-front", paramLabel = "FILE", description = "Start from this surface (STL, VTK or OBJ) as it is.")
    @Nullable
    Path front;

    int steps = Integer.MAX_VALUE;

    @Option(names = "-steps", paramLabel = "N", description = "Stop after N steps, and write.")
    void setSteps(int steps) {
        if (steps < 1) {
            throw new ParameterException(setUp.spec.commandLine(), "-steps is " + steps + "; give 1 or more");
        }
        this.steps = steps;
    }
}

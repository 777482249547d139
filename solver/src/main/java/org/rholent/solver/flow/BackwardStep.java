package org.rholent.solver.flow;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/**
 * The second-order scheme {@code backward}, written as an Euler step. With r = Δt/Δt° and β = r²/(1 + 2r), it is the step
 * of length Δt (1 + r)/(1 + 2r) from the state q° + β (q° − q°°), for q = ρ and q = ρU alike. Mass and momentum thus share
 * one scheme and one flux, and a uniform velocity stays exact.
 *
 * <p>In a cell that the heavy fluid is leaving, that density can be negative. There it is raised to the light fluid's, and
 * the extrapolation of the velocity is bounded, so that the recurrence stays stable.
 */
final class BackwardStep {
    /** The velocity's extrapolation β ρ°°/ρ must stay below 1; at a constant step this bounds it by ⅔. */
    private static final double LARGEST_DENSITY_RATIO = 2;

    /** After a step that was cut very short, the extrapolation would amplify its errors. */
    private static final double LARGEST_STEP_RATIO = 1.5;

    private final FvMesh mesh;
    private final double light;
    private final double[] olderDensity;
    private final double[] olderVelocity;

    /** Infinite before the first step, which is Euler's. */
    private double previousDeltaT = Double.POSITIVE_INFINITY;

    BackwardStep(FvMesh mesh, Fluids fluids) {
        this.mesh = mesh;
        light = fluids.lightDensity();
        olderDensity = new double[mesh.cells];
        olderVelocity = new double[3 * mesh.cells];
    }

    /** Turns the last step's density and velocity into the state to start from, and returns the length of the step. */
    double begin(double[] density, double[] velocity, double deltaT) {
        double ratio = deltaT > LARGEST_STEP_RATIO * previousDeltaT ? 0 : deltaT / previousDeltaT;
        double beta = ratio * ratio / (1 + 2 * ratio);
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double start = Math.max(light, density[cell] + beta * (density[cell] - olderDensity[cell]));
                double gain = beta * Math.min(LARGEST_DENSITY_RATIO, olderDensity[cell] / start);
                olderDensity[cell] = density[cell];
                density[cell] = start;
                for (int k = 3 * cell; k < 3 * cell + 3; k++) {
                    double old = velocity[k];
                    velocity[k] += gain * (old - olderVelocity[k]);
                    olderVelocity[k] = old;
                }
            }
        });
        previousDeltaT = deltaT;
        return deltaT * (1 + ratio) / (1 + 2 * ratio);
    }

    void carry(RestartState state) {
        state.array("backward.rho", olderDensity);
        state.array("backward.U", olderVelocity);
        previousDeltaT = state.number("backward.deltaT", previousDeltaT);
    }
}

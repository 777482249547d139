package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/**
 * The midpoint rule, Δx = Δt U(x + ½ Δt U, t + ½ Δt), with U extrapolated in time from the last two steps. Together with
 * the scheme {@code backward} it makes a capillary wave obey the leapfrog recurrence, which neither damps nor amplifies it.
 */
final class MidpointMotion implements MotionModel {
    private final FvMesh mesh;
    private final double[] previous;
    private final double[] halfway;
    private double previousDeltaT = Double.POSITIVE_INFINITY;

    MidpointMotion(FvMesh mesh) {
        this.mesh = mesh;
        previous = new double[3 * mesh.slots];
        halfway = new double[3 * mesh.slots];
    }

    @Override
    public double[] meanVelocity(double[] velocity, double deltaT) {
        double ahead = 0.5 * deltaT / previousDeltaT;
        mesh.workers.forEach(halfway.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                halfway[k] = velocity[k] + ahead * (velocity[k] - previous[k]);
                previous[k] = velocity[k];
            }
        });
        previousDeltaT = deltaT;
        return halfway;
    }

    @Override
    public boolean samplesHalfway() {
        return true;
    }

    @Override
    public void carry(RestartState state) {
        state.array("midpoint.U", previous);
        previousDeltaT = state.number("midpoint.deltaT", previousDeltaT);
    }
}

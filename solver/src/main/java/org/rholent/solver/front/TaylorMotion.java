package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.fv.Vec3;

/** Second-order motion, Δx = U Δt + ½ Δt² (∂U/∂t + U·∇U). The first step has no ∂U/∂t. */
final class TaylorMotion implements MotionModel {
    private final FvMesh mesh;
    private final double[] gradient;
    private final double[] previous;
    private final double[] mean;
    private double previousDeltaT = Double.POSITIVE_INFINITY;

    TaylorMotion(FvMesh mesh) {
        this.mesh = mesh;
        gradient = new double[9 * mesh.slots];
        previous = new double[3 * mesh.slots];
        mean = new double[3 * mesh.slots];
    }

    @Override
    public double[] meanVelocity(double[] velocity, double deltaT) {
        Gradients.ofVector(mesh, velocity, gradient);
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                Vec3 now = Vec3.at(velocity, slot);
                Vec3 acceleration = Gradients.along(now, gradient, slot)
                        .plus(1 / previousDeltaT, now.minus(Vec3.at(previous, slot)));
                now.plus(0.5 * deltaT, acceleration).store(mean, slot);
                now.store(previous, slot);
            }
        });
        previousDeltaT = deltaT;
        return mean;
    }

    @Override
    public void carry(RestartState state) {
        state.array("Taylor.U", previous);
        previousDeltaT = state.number("Taylor.deltaT", previousDeltaT);
    }
}

package org.rholent.solver.flow;

import org.rholent.solver.front.NormalIntegral;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.Condition;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.Vec3;

/**
 * The jump of the pressure where the mesh applies it, which is up to a cell off the front.
 *
 * <p>With p = α p₁ + (1 − α) p₂ the interface's force is (p₁ − p₂) ∇α, and p₁ − p₂ is σκ on the front alone. Away from it
 * each pressure has the gradient ρᵢ (g − a), with a = DU/Dt. The force thus gains ∇ρ ∫ (g − a)·dx, along the way from the
 * front. Without that term a wave of number k on a free surface is too slow by about (kh)²/5.
 */
final class ExtendedJump {
    private final FvMesh mesh;
    private final CellField velocity;
    private final MovingFrame frame;
    private final double[] density;
    private final NormalIntegral integral;

    /** By slot. */
    private final double[] integrand;

    /** By slot: what {@link #ofGravity} or {@link #ofInertia} has found last. */
    private final double[] head;

    /** The density, by slot, is that of the current alpha, and is shared. */
    ExtendedJump(FlowFields fields, TrackedInterface tracked, double[] density) {
        mesh = fields.mesh;
        velocity = fields.velocity;
        frame = fields.frame;
        this.density = density;
        integral = new NormalIntegral(tracked, density);
        integrand = new double[3 * mesh.slots];
        head = new double[mesh.slots];
    }

    /** ∫ g·dx by slot. It makes the weight that of the front's own level, so that still water stays still on any mesh. */
    double[] ofGravity(Vec3 gravity) {
        integral.ofUniform(gravity, head);
        return head;
    }

    /** −∫ a·dx by slot, for the step that has led from {@code start} to the current velocity with its gradient. */
    double[] ofInertia(double[] start, double[] gradient, double deltaT) {
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                Vec3 now = Vec3.at(velocity.values, cell);
                Vec3.at(start, cell)
                        .minus(now)
                        .times(1 / deltaT)
                        .minus(Gradients.along(now.minus(frame.velocity()), gradient, cell))
                        .store(integrand, cell);
            }
        });
        mesh.extrapolate(integrand, 3);
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            int slot = mesh.neighbour[face];
            if (velocity.condition(face) == Condition.FIXED_VALUE) {
                Vec3.ZERO.store(integrand, slot);
            } else if (velocity.condition(face) == Condition.SLIP) {
                Vec3.at(integrand, slot).without(mesh.normal(face)).store(integrand, slot);
            }
        }
        integral.of(integrand, head);
        return head;
    }
}

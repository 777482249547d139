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
    /**
     * The term is not symmetric, and would amplify the waves of a few cells in a fluid without viscosity. So many sweeps take
     * them out of the acceleration. They hardly change a longer wave, whose acceleration is harmonic.
     */
    private static final int SWEEPS = 4;

    /** The share of the way to its neighbours' mean that a cell goes in one sweep. */
    private static final double RELAXATION = 0.75;

    private final FvMesh mesh;
    private final CellField velocity;
    private final MovingFrame frame;
    private final double[] density;
    private final NormalIntegral integral;

    /** By slot: −a, and room for the next sweep. */
    private double[] integrand;

    private double[] smoother;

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
        smoother = new double[3 * mesh.slots];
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
        fillPatches();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            smooth();
        }
        integral.of(integrand, head);
        return head;
    }

    /** A lighter neighbour counts by its share of the cell's density. */
    private void smooth() {
        double[] rough = integrand;
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                double x = 0;
                double y = 0;
                double z = 0;
                for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                    int slot = mesh.linkSlot[link];
                    double weight = density[slot] < density[cell] ? density[slot] / density[cell] : 1;
                    x += weight * (rough[3 * slot] - rough[3 * cell]);
                    y += weight * (rough[3 * slot + 1] - rough[3 * cell + 1]);
                    z += weight * (rough[3 * slot + 2] - rough[3 * cell + 2]);
                }
                Vec3.at(rough, cell)
                        .plus(RELAXATION / (mesh.linkStart[cell + 1] - mesh.linkStart[cell]), new Vec3(x, y, z))
                        .store(smoother, cell);
            }
        });
        integrand = smoother;
        smoother = rough;
        fillPatches();
    }

    private void fillPatches() {
        mesh.extrapolate(integrand, 3);
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            int slot = mesh.neighbour[face];
            if (velocity.condition(face) == Condition.FIXED_VALUE) {
                Vec3.ZERO.store(integrand, slot);
            } else if (velocity.condition(face) == Condition.SLIP) {
                Vec3.at(integrand, slot).without(mesh.normal(face)).store(integrand, slot);
            }
        }
    }
}

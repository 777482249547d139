package org.rholent.solver.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.NormalGradient;

/**
 * Surface tension and buoyancy, S·f = σ κ_f S·∇α − (g·x_f) S·∇ρ (Brackbill, Kothe and Zemach, J. Comput. Phys. 100, 1992).
 * They use the pressure's own face gradient, so pressure balances a constant curvature exactly.
 */
final class FaceForces {
    /** By face: S·f. */
    final double[] total;

    private final FvMesh mesh;
    private final Fluids fluids;
    private final Gravity gravity;
    private final NormalGradient normalGradient;
    /** By face: the part of S·f that the outer iterations leave as it is. */
    private final double[] capillary;

    /** By face: g·x under {@link #knownHead}. */
    private final double[] faceHead;

    private Gravity.@Nullable Head knownHead;

    FaceForces(FvMesh mesh, Fluids fluids, Gravity gravity, NormalGradient normalGradient) {
        this.mesh = mesh;
        this.fluids = fluids;
        this.gravity = gravity;
        this.normalGradient = normalGradient;
        capillary = new double[mesh.faces];
        faceHead = new double[gravity.acts() ? mesh.faces : 0];
        total = gravity.acts() ? new double[mesh.faces] : capillary;
    }

    void updateSurfaceTension(TrackedInterface tracked, double[] alpha, double[] curvature) {
        if (tracked.directTension(fluids.surfaceTension(), capillary)) {
            return;
        }
        normalGradient.prepare(alpha);
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                double rise = normalGradient.through(alpha, face);
                capillary[face] =
                        rise == 0 ? 0 : fluids.surfaceTension() * tracked.faceCurvature(curvature, face) * rise;
            }
        });
    }

    void clearSurfaceTension() {
        Arrays.fill(capillary, 0);
    }

    /** Adds the term of an {@link ExtendedJump}, until the surface tension is set anew. */
    void extendJump(double[] head, double[] density) {
        normalGradient.prepare(density);
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                capillary[face] += mesh.interpolate(head, face) * normalGradient.through(density, face);
            }
        });
    }

    void updateBuoyancy(double[] density, Gravity.Head head) {
        if (!gravity.acts()) {
            return;
        }
        if (!head.equals(knownHead)) {
            knownHead = head;
            mesh.workers.forEach(mesh.faces, (from, to) -> {
                for (int face = from; face < to; face++) {
                    faceHead[face] = head.of(gravity.varies() ? mesh.faceCentre(face) : mesh.measureFaceCentre(face));
                }
            });
        }
        normalGradient.prepare(density);
        mesh.workers.forEach(mesh.faces, (from, to) -> {
            for (int face = from; face < to; face++) {
                total[face] = capillary[face] - faceHead[face] * normalGradient.through(density, face);
            }
        });
    }
}

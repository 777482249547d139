package org.rholent.solver.flow;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Gradients;
import org.rholent.solver.fv.Vec3;

/**
 * The flux from a momentum equation on the face, A_f U_f = H_f + f_f, in place of the mean of the two cells' solutions. A
 * cell then takes the mean of the velocity changes f_f/A_f on its faces, not of their forces. A face between a heavy and a
 * light cell thus has the inertia of both, and the light cell is not thrown about by forces that act on the heavy one.
 */
final class FaceMomentum {
    private FaceMomentum() {}

    /** 1/A_f from 1/A by slot. */
    static double inverseA(FvMesh mesh, double[] inverseA, int face) {
        double near = inverseA[mesh.owner[face]];
        double far = inverseA[mesh.neighbour[face]];
        return near * far / (near + mesh.weight[face] * (far - near));
    }

    /** S·H_f/A_f from H/A by slot. A uniform vector gives its own flux to the last bit. */
    static double unforcedFlux(FvMesh mesh, double[] unforced, double[] inverseA, int face) {
        if (mesh.isEmpty(face)) {
            return 0;
        }
        int near = mesh.owner[face];
        int far = mesh.neighbour[face];
        double share = ownerShare(mesh, inverseA, face);
        Vec3 beyond = Vec3.at(unforced, far);
        return beyond.plus(share, Vec3.at(unforced, near).minus(beyond)).dot(Vec3.at(mesh.area, face));
    }

    /**
     * What {@link #unforcedFlux} lacks because its mean lies nearer to the heavier cell than the face does, which is an
     * error of first order in h. The gradient is that of the velocity, by slot.
     */
    static double extrapolation(FvMesh mesh, double[] gradient, double[] inverseA, int face) {
        if (!mesh.joinsCells(face)) {
            return 0;
        }
        double share = ownerShare(mesh, inverseA, face);
        Vec3 way = mesh.offset(face).times(share - mesh.weight[face]);
        return Gradients.along(way, gradient, mesh.owner[face])
                .times(share)
                .plus(1 - share, Gradients.along(way, gradient, mesh.neighbour[face]))
                .dot(Vec3.at(mesh.area, face));
    }

    private static double ownerShare(FvMesh mesh, double[] inverseA, int face) {
        double weighted = mesh.weight[face] * inverseA[mesh.neighbour[face]];
        return weighted / (weighted + (1 - mesh.weight[face]) * inverseA[mesh.owner[face]]);
    }
}

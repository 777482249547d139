package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * The interpolations U(x) = U_c + (x − x_c)·∇U_c. They are exact for a linear field, and jump from cell to cell by the
 * square of the spacing.
 */
record LinearExpansions(MeshSearch search) {

    /** With the Gauss gradient of the cell. */
    Vec3 byGauss(double[] field, Vec3 position, int cell) {
        return expand(field, cell, search.offsetWithin(cell, position));
    }

    /** The mean of the expansions about the cell's face neighbours. */
    Vec3 fromNeighbours(double[] field, Vec3 position, int cell) {
        FvMesh mesh = search.mesh;
        Vec3 inside = Vec3.at(mesh.centre, cell).plus(search.offsetWithin(cell, position));
        Vec3 sum = Vec3.ZERO;
        int count = 0;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.cellOf(mesh.linkSlot[link]);
            if (other >= 0) {
                sum = sum.plus(expand(field, other, inside.minus(Vec3.at(mesh.centre, mesh.linkSlot[link]))));
                count++;
            }
        }
        return count == 0 ? byGauss(field, position, cell) : sum.times(1.0 / count);
    }

    /** With the gradient that minimises Σ |ΔU − d·∇U|²/|d|² over the face neighbours, which is exact on any mesh. */
    Vec3 byLeastSquares(double[] field, Vec3 position, int cell) {
        FvMesh mesh = search.mesh;
        Vec3 centre = Vec3.at(mesh.centre, cell);
        // The rows of Σ d⊗d/|d|², which the empty direction of a 2D mesh makes regular.
        Vec3 empty = mesh.emptyDirection;
        Vec3 x = empty.times(empty.x());
        Vec3 y = empty.times(empty.y());
        Vec3 z = empty.times(empty.z());
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            Vec3 d = Vec3.at(mesh.centre, mesh.linkSlot[link]).minus(centre).unit();
            x = x.plus(d.x(), d);
            y = y.plus(d.y(), d);
            z = z.plus(d.z(), d);
        }
        Vec3 offset = search.offsetWithin(cell, position);
        Vec3 solved = new Vec3(offset.dot(y.cross(z)), offset.dot(z.cross(x)), offset.dot(x.cross(y)))
                .times(1 / x.dot(y.cross(z)));
        Vec3 own = Vec3.at(field, cell);
        Vec3 value = own;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            Vec3 d = Vec3.at(mesh.centre, mesh.linkSlot[link]).minus(centre);
            value = value.plus(
                    solved.dot(d) / d.dot(d),
                    Vec3.at(field, mesh.linkSlot[link]).minus(own));
        }
        return value;
    }

    private Vec3 expand(double[] field, int cell, Vec3 offset) {
        FvMesh mesh = search.mesh;
        Vec3 own = Vec3.at(field, cell);
        Vec3 value = own;
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int side = mesh.linkSide[link];
            double signedFarWeight = 1 - (side & 1) - mesh.weight[side >> 1];
            value = value.plus(
                    signedFarWeight * offset.dot(Vec3.at(mesh.area, side >> 1)) / mesh.volume[cell],
                    Vec3.at(field, mesh.linkSlot[link]).minus(own));
        }
        return value;
    }
}

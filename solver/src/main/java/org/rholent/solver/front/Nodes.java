package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.io.mesh.Adjacency;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** The cell centres and mesh points, at which ψ is known. A centre's neighbours are its cell's points, and the reverse. */
final class Nodes {
    final FvMesh mesh;
    final Layer layer;
    final Adjacency pointCells;

    /** By cell: the shortest way to a next centre, or to its own mirror image in a patch. */
    final double[] spacing;

    /** By point: whether it lies on a patch that bounds the fluid. */
    final boolean[] onPatch;

    Nodes(MeshSearch search) {
        mesh = search.mesh;
        layer = new Layer(mesh);
        pointCells = search.pointInterpolation.pointCells;
        spacing = new double[mesh.slots];
        Arrays.fill(spacing, Double.POSITIVE_INFINITY);
        mesh.workers.forEach(mesh.cells, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                    int face = mesh.linkSide[link] >> 1;
                    if (!layer.isSide(face)) {
                        double way = mesh.offset(face).length() * (mesh.joinsCells(face) ? 1 : 2);
                        spacing[cell] = Math.min(spacing[cell], way);
                    }
                }
            }
        });
        mesh.extrapolate(spacing, 1);
        onPatch = new boolean[mesh.poly.pointCount()];
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            for (int k = mesh.poly.faceStart()[face]; k < mesh.poly.faceStart()[face + 1]; k++) {
                onPatch[mesh.poly.facePoints()[k]] |= mesh.kindOfFace(face).isPhysical();
            }
        }
    }

    double spacingAtPoint(int point) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = pointCells.start()[point]; k < pointCells.start()[point + 1]; k++) {
            least = Math.min(least, spacing[pointCells.items()[k]]);
        }
        return least;
    }

    /** Replaces the set's members by the points of a cell. */
    void collectPoints(int cell, SmallSet points) {
        points.clear();
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            for (int k = mesh.poly.faceStart()[face]; k < mesh.poly.faceStart()[face + 1]; k++) {
                points.add(mesh.poly.facePoints()[k]);
            }
        }
    }

    /** The squared way from a centre to a point; in a layer, within its plane. */
    double squaredWay(int cell, int point) {
        Vec3 way = Vec3.at(mesh.poly.points(), point)
                .minus(Vec3.at(mesh.centre, cell))
                .without(layer.across);
        return way.dot(way);
    }
}

package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * OpenFOAM's {@code cellPoint} interpolation of a vector: linear in the tetrahedron that holds the position, between a
 * cell's centre and three points of a face, which is fanned from its first vertex. Beyond the mesh it gives the value on the
 * boundary. One instance serves one thread.
 */
final class CellPointInterpolation implements VertexInterpolation {
    /** Warped faces can put a position in a tetrahedron of a cell next to the one whose face planes hold it. */
    private static final int MOST_HOPS = 3;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final double[] pointValue = new double[4];
    private final int[] corners = new int[3];
    private final double[] weights = new double[3];
    private int face;

    CellPointInterpolation(MeshSearch search) {
        this.search = search;
        this.mesh = search.mesh;
    }

    @Override
    public Vec3 at(double[] field, Vec3 position, int nearCell) {
        int cell = nearCell;
        double outward = findTetrahedron(cell, position);
        for (int hops = 0; hops < MOST_HOPS && outward > 1 + 1e-12 && mesh.joinsCells(face); hops++) {
            cell = mesh.owner[face] == cell ? mesh.cellBeyond(face) : mesh.owner[face];
            outward = findTetrahedron(cell, position);
        }
        Vec3 central = Vec3.at(field, cell);
        Vec3 value = central;
        for (int i = 0; i < 3; i++) {
            search.pointInterpolation.interpolate(field, 3, corners[i], pointValue);
            value = value.plus(
                    weights[i] / Math.max(1, outward), Vec3.of(pointValue).minus(central));
        }
        return value;
    }

    /** Picks the tetrahedron that the ray from the centre runs through; returns the sum of its points' weights. */
    private double findTetrahedron(int cell, Vec3 position) {
        double[] points = mesh.poly.points();
        int[] faceStart = mesh.poly.faceStart();
        int[] facePoints = mesh.poly.facePoints();
        Vec3 centre = Vec3.at(mesh.centre, cell);
        Vec3 ray = search.offsetFrom(cell, position);
        double best = Double.NEGATIVE_INFINITY;
        for (int j = search.cellFaces.start[cell]; j < search.cellFaces.start[cell + 1] && best < 0; j++) {
            int candidate = search.cellFaces.face(j);
            int first = facePoints[faceStart[candidate]];
            Vec3 a = Vec3.at(points, first).minus(centre);
            for (int k = faceStart[candidate] + 1; k < faceStart[candidate + 1] - 1; k++) {
                Vec3 b = Vec3.at(points, facePoints[k]).minus(centre);
                Vec3 c = Vec3.at(points, facePoints[k + 1]).minus(centre);
                double determinant = a.dot(b.cross(c));
                double wa = ray.dot(b.cross(c)) / determinant;
                double wb = ray.dot(c.cross(a)) / determinant;
                double wc = ray.dot(a.cross(b)) / determinant;
                double least = Math.min(wa, Math.min(wb, wc));
                // Hanging nodes give flat tetrahedra, which hold nothing.
                if (least > best && Math.abs(determinant) > 1e-9 * mesh.volume[cell]) {
                    best = least;
                    face = candidate;
                    corners[0] = first;
                    corners[1] = facePoints[k];
                    corners[2] = facePoints[k + 1];
                    new Vec3(wa, wb, wc).store(weights, 0);
                }
            }
        }
        return weights[0] + weights[1] + weights[2];
    }
}

package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/**
 * κ n = Σ (cot α + cot β)(x_j − x_i)/(2A) at each vertex, with A its mixed Voronoi area (Meyer, Desbrun, Schröder and Barr,
 * Visualization and Mathematics III, 2003). A triangle takes the mean of its vertices.
 */
final class MeyerCurvature implements FrontCurvature.Estimator {
    private static final int PER_BLOCK = 256;

    @Override
    public void integrate(PlacedFront placed, double[] areas, double[] integrals) {
        double[] atVertices = new double[placed.front.vertexCount()];
        placed.search.mesh.workers.forEach(atVertices.length, PER_BLOCK, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                atVertices[vertex] = atVertex(placed, vertex);
            }
        });
        int[] corners = placed.front.triangles;
        for (int t = 0; t < integrals.length; t++) {
            double sum = atVertices[corners[3 * t]] + atVertices[corners[3 * t + 1]] + atVertices[corners[3 * t + 2]];
            integrals[t] = sum / 3 * Vec3.at(areas, t).length();
        }
    }

    private static double atVertex(PlacedFront placed, int vertex) {
        double area = 0;
        for (int k = placed.starStart(vertex); k < placed.starEnd(vertex); k++) {
            int corner = placed.joined.star.members[k];
            area += mixedArea(placed.ahead(corner), placed.behind(corner));
        }
        Vec3 normal =
                placed.mirrored(vertex, WeightedNormals.AREA.at(placed, vertex)).unit();
        return area > 0 ? FrontTension.onVertex(placed, vertex).dot(normal) / area : 0;
    }

    /** The vertex's share of the triangle with the edges a and b from it. */
    private static double mixedArea(Vec3 a, Vec3 b) {
        double twice = a.cross(b).length();
        double atA = a.dot(a.minus(b));
        double atB = b.dot(b.minus(a));
        if (a.dot(b) <= 0) {
            return twice / 4;
        }
        return atA <= 0 || atB <= 0 || twice == 0 ? twice / 8 : (b.dot(b) * atA + a.dot(a) * atB) / (8 * twice);
    }
}

package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.Vec3;

/**
 * Each triangle counts in the cells of its three vertices, and its patch is all that counts in those. A cell that the front
 * only grazes thus never gets the curvature of a single sliver.
 */
final class TriangleInCell implements CurvatureTransfer {
    /** By cell: one of its vertices. Only the entries of cells that have one count. */
    private final int[] vertexIn;

    TriangleInCell(MeshSearch search) {
        vertexIn = new int[search.mesh.cells];
    }

    /** By vertex: the one vertex that stands for all those in its cell. */
    private int[] groups(Sites sites) {
        for (int vertex = 0; vertex < sites.cells.length; vertex++) {
            if (sites.isOwn(vertex)) {
                vertexIn[sites.cells[vertex]] = vertex;
            }
        }
        double[] shared = sites.sample(1, (vertex, cell, result, index) -> result[index] = vertexIn[cell]);
        int[] groups = new int[shared.length];
        Arrays.setAll(groups, vertex -> (int) shared[vertex]);
        return groups;
    }

    @Override
    public void average(PlacedFront placed, double[] areas, double[] integrals, double[] means) {
        int[] groupOf = groups(placed.sites);
        double[] integralIn = new double[groupOf.length];
        double[] areaIn = new double[groupOf.length];
        int[] vertexOf = placed.joined.triangles;
        for (int triangle = 0; triangle < means.length; triangle++) {
            double area = Vec3.at(areas, triangle).length();
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                integralIn[groupOf[vertexOf[corner]]] += integrals[triangle];
                areaIn[groupOf[vertexOf[corner]]] += area;
            }
        }
        for (int triangle = 0; triangle < means.length; triangle++) {
            double integral = 0;
            double area = 0;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                integral += integralIn[groupOf[vertexOf[corner]]];
                area += areaIn[groupOf[vertexOf[corner]]];
            }
            means[triangle] = area > 0 ? integral / area : 0;
        }
    }

    @Override
    public int triangleOfFace(PlacedFront placed, int face) {
        return -1;
    }
}

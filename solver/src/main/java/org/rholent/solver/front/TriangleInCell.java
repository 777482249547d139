package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/**
 * Each triangle counts in the cells of its three vertices, and its patch is all that counts in those. A cell that the front
 * only grazes thus never gets the curvature of a single sliver.
 */
final class TriangleInCell implements CurvatureTransfer {
    /** By cell; zero between calls. */
    private final double[] integralIn;

    private final double[] areaIn;

    TriangleInCell(MeshSearch search) {
        integralIn = new double[search.mesh.cells];
        areaIn = new double[search.mesh.cells];
    }

    @Override
    public void average(PlacedFront placed, double[] areas, double[] integrals, double[] means) {
        int[] vertexOf = placed.joined.triangles;
        for (int triangle = 0; triangle < means.length; triangle++) {
            double area = Vec3.at(areas, triangle).length();
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                integralIn[placed.cells[vertexOf[corner]]] += integrals[triangle];
                areaIn[placed.cells[vertexOf[corner]]] += area;
            }
        }
        for (int triangle = 0; triangle < means.length; triangle++) {
            double integral = 0;
            double area = 0;
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                integral += integralIn[placed.cells[vertexOf[corner]]];
                area += areaIn[placed.cells[vertexOf[corner]]];
            }
            means[triangle] = area > 0 ? integral / area : 0;
        }
        for (int cell : placed.cells) {
            integralIn[cell] = 0;
            areaIn[cell] = 0;
        }
    }

    @Override
    public int triangleOfFace(PlacedFront placed, int face) {
        return -1;
    }
}

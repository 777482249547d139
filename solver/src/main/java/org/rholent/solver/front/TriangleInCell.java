package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/** A triangle's patch is all the triangles whose centroids lie in the same cell. */
final class TriangleInCell implements CurvatureTransfer {
    private static final int TRIANGLES_PER_BLOCK = 256;

    private final MeshSearch search;

    /** By cell; zero between calls. */
    private final double[] integralIn;

    private final double[] areaIn;
    private int[] cellOf = new int[0];

    TriangleInCell(MeshSearch search) {
        this.search = search;
        integralIn = new double[search.mesh.cells];
        areaIn = new double[search.mesh.cells];
    }

    @Override
    public int triangleOfFace(PlacedFront placed, int face) {
        return -1;
    }

    @Override
    public void average(PlacedFront placed, double[] areas, double[] integrals, double[] means) {
        Front front = placed.front;
        if (cellOf.length != means.length) {
            cellOf = new int[means.length];
        }
        search.mesh.workers.forEach(means.length, TRIANGLES_PER_BLOCK, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                cellOf[triangle] = search.walk(front.centroid(triangle), placed.cells[front.triangles[3 * triangle]]);
            }
        });
        for (int triangle = 0; triangle < means.length; triangle++) {
            integralIn[cellOf[triangle]] += integrals[triangle];
            areaIn[cellOf[triangle]] += Vec3.at(areas, triangle).length();
        }
        for (int triangle = 0; triangle < means.length; triangle++) {
            int cell = cellOf[triangle];
            means[triangle] = areaIn[cell] > 0 ? integralIn[cell] / areaIn[cell] : 0;
        }
        for (int cell : cellOf) {
            integralIn[cell] = 0;
            areaIn[cell] = 0;
        }
    }
}

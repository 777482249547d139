package org.rholent.io.internal;

import org.rholent.io.mesh.PolyMesh;

/** The centre and the area vector of one face. */
public final class FaceShape {
    private static final double NO_AREA = 1e-150;

    private FaceShape() {}

    /**
     * A face is a fan of triangles t about the mean of its points: S = Σ S_t, and its centre is Σ |S_t| c_t / Σ |S_t|.
     * Both are stored as vector number {@code index}.
     */
    public static void measure(PolyMesh mesh, int face, double[] centres, double[] areas, int index) {
        double[] points = mesh.points();
        int[] facePoints = mesh.facePoints();
        int from = mesh.faceStart()[face];
        int to = mesh.faceStart()[face + 1];
        double meanX = 0;
        double meanY = 0;
        double meanZ = 0;
        for (int i = from; i < to; i++) {
            int p = 3 * facePoints[i];
            meanX += points[p];
            meanY += points[p + 1];
            meanZ += points[p + 2];
        }
        meanX /= to - from;
        meanY /= to - from;
        meanZ /= to - from;

        double areaX = 0;
        double areaY = 0;
        double areaZ = 0;
        double momentX = 0;
        double momentY = 0;
        double momentZ = 0;
        double weights = 0;
        for (int i = from; i < to; i++) {
            int p = 3 * facePoints[i];
            int q = 3 * facePoints[i + 1 < to ? i + 1 : from];
            double edgeX = points[q] - points[p];
            double edgeY = points[q + 1] - points[p + 1];
            double edgeZ = points[q + 2] - points[p + 2];
            double spokeX = meanX - points[p];
            double spokeY = meanY - points[p + 1];
            double spokeZ = meanZ - points[p + 2];
            double nx = edgeY * spokeZ - edgeZ * spokeY;
            double ny = edgeZ * spokeX - edgeX * spokeZ;
            double nz = edgeX * spokeY - edgeY * spokeX;
            double weight = Math.sqrt(nx * nx + ny * ny + nz * nz);
            areaX += nx;
            areaY += ny;
            areaZ += nz;
            momentX += weight * (points[p] + points[q] + meanX);
            momentY += weight * (points[p + 1] + points[q + 1] + meanY);
            momentZ += weight * (points[p + 2] + points[q + 2] + meanZ);
            weights += weight;
        }
        boolean collapsed = weights < NO_AREA;
        double third = 1.0 / 3;
        centres[3 * index] = collapsed ? meanX : third * momentX / weights;
        centres[3 * index + 1] = collapsed ? meanY : third * momentY / weights;
        centres[3 * index + 2] = collapsed ? meanZ : third * momentZ / weights;
        areas[3 * index] = 0.5 * areaX;
        areas[3 * index + 1] = 0.5 * areaY;
        areas[3 * index + 2] = 0.5 * areaZ;
    }
}

package org.rholent.io.mesh;

import java.util.List;

/**
 * A mesh of arbitrary polyhedra in OpenFOAM's layout: internal faces first, then each patch's. A face's normal points
 * out of its owner. The arrays are shared, not copied; do not change them.
 */
public final class PolyMesh {
    private final double[] points;
    private final int[] faceStart;
    private final int[] facePoints;
    private final int[] owner;
    private final int[] neighbour;
    private final List<Patch> patches;
    private final int cellCount;

    /**
     * Wraps the arrays.
     *
     * @param points x, y and z of each point
     * @param faceStart face f has the points {@code facePoints[faceStart[f]]} up to {@code faceStart[f + 1]}
     * @param owner one cell for each face
     * @param neighbour one cell for each internal face
     */
    public PolyMesh(
            double[] points, int[] faceStart, int[] facePoints, int[] owner, int[] neighbour, List<Patch> patches) {
        this.points = points;
        this.faceStart = faceStart;
        this.facePoints = facePoints;
        this.owner = owner;
        this.neighbour = neighbour;
        this.patches = List.copyOf(patches);
        this.cellCount = Math.max(largest(owner), largest(neighbour)) + 1;
    }

    private static int largest(int[] cells) {
        int largest = -1;
        for (int cell : cells) {
            largest = Math.max(largest, cell);
        }
        return largest;
    }

    public double[] points() {
        return points;
    }

    public int[] faceStart() {
        return faceStart;
    }

    public int[] facePoints() {
        return facePoints;
    }

    public int[] owner() {
        return owner;
    }

    public int[] neighbour() {
        return neighbour;
    }

    public List<Patch> patches() {
        return patches;
    }

    public int pointCount() {
        return points.length / 3;
    }

    public int faceCount() {
        return owner.length;
    }

    public int internalFaceCount() {
        return neighbour.length;
    }

    public int cellCount() {
        return cellCount;
    }
}

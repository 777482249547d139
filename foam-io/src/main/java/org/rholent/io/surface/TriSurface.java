package org.rholent.io.surface;

/** A surface of triangles. The arrays are shared, not copied; do not change them. */
public final class TriSurface {
    private final double[] points;
    private final int[] triangles;

    /**
     * Wraps the arrays.
     *
     * @param points x, y and z of each point
     * @param triangles three point numbers for each triangle, anticlockwise seen from outside
     */
    public TriSurface(double[] points, int[] triangles) {
        this.points = points;
        this.triangles = triangles;
    }

    public double[] points() {
        return points;
    }

    public int[] triangles() {
        return triangles;
    }

    public int pointCount() {
        return points.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }
}

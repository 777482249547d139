package org.rholent.solver.fv;

/** The corners of the least box along the axes round some points. */
public record Bounds(Vec3 low, Vec3 high) {
    /** Round all points of an interleaved array. */
    public static Bounds of(double[] points) {
        double[] low = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        double[] high = {-Double.MAX_VALUE, -Double.MAX_VALUE, -Double.MAX_VALUE};
        for (int k = 0; k < points.length; k++) {
            low[k % 3] = Math.min(low[k % 3], points[k]);
            high[k % 3] = Math.max(high[k % 3], points[k]);
        }
        return new Bounds(Vec3.of(low), Vec3.of(high));
    }

    /** Whether a position lies between the corners along one axis; NaN does not. */
    public boolean spans(Vec3 position, int axis) {
        double x = position.component(axis);
        return x >= low.component(axis) && x <= high.component(axis);
    }
}

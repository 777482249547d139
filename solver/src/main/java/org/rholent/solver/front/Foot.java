package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/** The nearest point of the front that a search has found so far. Each thread has its own, and reuses it. */
final class Foot {
    /** Room for the nodes that a search of {@link TriangleTree} has put off, and for their bounds. */
    final int[] pendingNodes = new int[Integer.SIZE];

    final double[] pendingBounds = new double[Integer.SIZE];

    /** The triangle, or −1 while there is none within the search radius. */
    int triangle;

    double distanceSquared;

    /** The leaf of the last triangle found, where the next search starts. Any number will do; a good one is faster. */
    int hint;

    /** The barycentric weights of the triangle's vertices; exactly 0 where the foot lies on the opposite edge. */
    final double[] weights = new double[3];

    private double offsetX;
    private double offsetY;
    private double offsetZ;

    void reset(double radiusSquared) {
        triangle = -1;
        distanceSquared = radiusSquared;
    }

    /** The vector from the foot to the point whose foot it is. */
    Vec3 offset() {
        return new Vec3(offsetX, offsetY, offsetZ);
    }

    /**
     * Takes the nearest point of a triangle, if it is nearer, and tells whether it was. The point lies at a vertex, on an edge or inside, as the
     * signs of its projections decide (Ericson, Real-Time Collision Detection, 2005, section 5.1.5).
     *
     * @param shape from {@code at} on: the first vertex a, and the edges e and f from it to the other two
     */
    boolean consider(int candidate, double[] shape, int at, double x, double y, double z) {
        double px = x - shape[at];
        double py = y - shape[at + 1];
        double pz = z - shape[at + 2];
        double ex = shape[at + 3];
        double ey = shape[at + 4];
        double ez = shape[at + 5];
        double fx = shape[at + 6];
        double fy = shape[at + 7];
        double fz = shape[at + 8];
        double ee = ex * ex + ey * ey + ez * ez;
        double ef = ex * fx + ey * fy + ez * fz;
        double ff = fx * fx + fy * fy + fz * fz;
        double pe = px * ex + py * ey + pz * ez;
        double pf = px * fx + py * fy + pz * fz;
        // The projection on the plane is a + s e + t f; both still lack their common denominator.
        double denominator = ee * ff - ef * ef;
        double s = ff * pe - ef * pf;
        double t = ee * pf - ef * pe;
        double first;
        if (s > 0 && t > 0 && s + t < denominator) {
            s /= denominator;
            t /= denominator;
            first = 1 - s - t;
        } else {
            double alongThird = pf - pe + ee - ef;
            boolean atFirstVertex = pe <= 0 && pf <= 0;
            if (atFirstVertex || (t <= 0 && pe >= 0 && pe <= ee)) {
                s = unitInterval(pe, ee);
                t = 0;
                first = 1 - s;
            } else if (s <= 0 && pf >= 0 && pf <= ff) {
                s = 0;
                t = unitInterval(pf, ff);
                first = 1 - t;
            } else {
                t = unitInterval(alongThird, ee - 2 * ef + ff);
                s = 1 - t;
                first = 0;
            }
        }
        double dx = px - s * ex - t * fx;
        double dy = py - s * ey - t * fy;
        double dz = pz - s * ez - t * fz;
        double squared = dx * dx + dy * dy + dz * dz;
        // Ties go to the lowest number, so the result does not depend on the order of the search.
        if (squared < distanceSquared || (squared == distanceSquared && candidate < triangle)) {
            triangle = candidate;

            distanceSquared = squared;
            weights[0] = first;
            weights[1] = s;
            weights[2] = t;
            offsetX = dx;
            offsetY = dy;
            offsetZ = dz;
            return true;
        }
        return false;
    }

    private static double unitInterval(double numerator, double denominator) {
        return numerator <= 0 ? 0 : numerator >= denominator ? 1 : numerator / denominator;
    }
}

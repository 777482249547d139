package org.rholent.io.internal;

import java.util.function.IntConsumer;

/** Cuts a polygon into triangles that stay inside it. A convex one becomes a fan about its first point. */
public final class EarClipper {
    /** The search for ears takes cubic time at worst, so a polygon with more points becomes a fan. */
    private static final int MOST_POINTS = 256;

    private final double[] points;
    private final double[] normal = new double[3];

    private EarClipper(double[] points) {
        this.points = points;
    }

    /** Passes on three corners for each triangle, and uses up {@code ring}. */
    public static void cut(double[] points, int[] ring, IntConsumer corners) {
        EarClipper polygon = new EarClipper(points);
        for (int i = 1; i + 1 < ring.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                polygon.normal[axis] += polygon.cross(ring[0], ring[i], ring[i + 1], axis);
            }
        }
        int size = ring.length;
        while (size > 3 && size <= MOST_POINTS) {
            int tip = 1;
            while (tip <= size && !polygon.isEar(ring, size, tip % size)) {
                tip++;
            }
            if (tip > size) {
                break;
            }
            triangle(corners, ring[tip - 1], ring[tip % size], ring[(tip + 1) % size]);
            System.arraycopy(ring, tip % size + 1, ring, tip % size, size - tip % size - 1);
            size--;
        }
        for (int i = 1; i + 1 < size; i++) {
            triangle(corners, ring[0], ring[i], ring[i + 1]);
        }
    }

    private static void triangle(IntConsumer corners, int a, int b, int c) {
        corners.accept(a);
        corners.accept(b);
        corners.accept(c);
    }

    /** An ear is a convex corner whose triangle holds no other point. */
    private boolean isEar(int[] ring, int size, int tip) {
        int a = ring[(tip + size - 1) % size];
        int b = ring[tip];
        int c = ring[(tip + 1) % size];
        for (int i = 0; i < size; i++) {
            int p = ring[i];
            if (p != a && p != b && p != c && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0) {
                return false;
            }
        }
        return turn(a, b, c) > 0;
    }

    /** ((b - a) x (c - a)) . n */
    private double turn(int a, int b, int c) {
        return cross(a, b, c, 0) * normal[0] + cross(a, b, c, 1) * normal[1] + cross(a, b, c, 2) * normal[2];
    }

    private double cross(int a, int b, int c, int axis) {
        return cross(points, a, b, c, axis);
    }

    /** One component of (b - a) x (c - a). */
    public static double cross(double[] p, int a, int b, int c, int axis) {
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        return (p[3 * b + u] - p[3 * a + u]) * (p[3 * c + v] - p[3 * a + v])
                - (p[3 * b + v] - p[3 * a + v]) * (p[3 * c + u] - p[3 * a + u]);
    }
}

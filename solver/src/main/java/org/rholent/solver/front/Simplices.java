package org.rholent.solver.front;

/**
 * The share of a triangle or tetrahedron in which a linear function is positive, from its values at the corners
 * (Detrixhe and Aslam, Int. J. Numer. Methods Fluids 80, 2016).
 */
final class Simplices {
    private Simplices() {}

    static double positiveShare(double a, double b, double c) {
        double low = Math.min(a, Math.min(b, c));
        double high = Math.max(a, Math.max(b, c));
        if (high <= 0 || low > 0) {
            return high <= 0 ? 0 : 1;
        }
        double middle = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
        return middle <= 0 ? root(high, low) * root(high, middle) : 1 - root(low, high) * root(low, middle);
    }

    static double positiveShare(double a, double b, double c, double d) {
        if (a > 0 == b > 0 && a > 0 == c > 0 && a > 0 == d > 0) {
            return a > 0 ? 1 : 0;
        }
        double first = Math.min(Math.min(a, b), Math.min(c, d));
        double fourth = Math.max(Math.max(a, b), Math.max(c, d));
        double largerLow = Math.max(Math.min(a, b), Math.min(c, d));
        double smallerHigh = Math.min(Math.max(a, b), Math.max(c, d));
        double second = Math.min(largerLow, smallerHigh);
        double third = Math.max(largerLow, smallerHigh);
        if (third <= 0) {
            return root(fourth, first) * root(fourth, second) * root(fourth, third);
        }
        if (second > 0) {
            return 1 - root(first, second) * root(first, third) * root(first, fourth);
        }
        // A wedge between the two positive corners, cut into three tetrahedra.
        double p = root(fourth, first);
        double q = root(fourth, second);
        double r = root(third, first);
        return p * q + (1 - p) * q * r + (1 - q) * r * root(third, second);
    }

    /** How far along an edge the zero lies. */
    static double root(double from, double to) {
        return from / (from - to);
    }
}

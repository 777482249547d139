package org.rholent.convert;

/** Operations on interleaved arrays of points, vectors and tensors. */
public final class Tuples {
    private Tuples() {}

    /** The tuples of the given numbers, in that order. */
    public static double[] pick(double[] values, int components, int[] numbers) {
        double[] picked = new double[numbers.length * components];
        for (int i = 0; i < numbers.length; i++) {
            System.arraycopy(values, numbers[i] * components, picked, i * components, components);
        }
        return picked;
    }

    /** The square of the distance between point i of a and point j of b. */
    public static double distanceSquared(double[] a, int i, double[] b, int j) {
        double x = a[3 * i] - b[3 * j];
        double y = a[3 * i + 1] - b[3 * j + 1];
        double z = a[3 * i + 2] - b[3 * j + 2];
        return x * x + y * y + z * z;
    }

    /** The Euclidean norm of a scalar or vector, and the Frobenius norm of a tensor. */
    public static double magnitude(double[] values, int components, int tuple) {
        int at = tuple * components;
        if (components == 1) {
            return Math.abs(values[at]);
        }
        double sum = 0;
        for (int c = 0; c < components; c++) {
            boolean standsTwice = components == 6 && (c == 1 || c == 2 || c == 4);
            sum += (standsTwice ? 2 : 1) * values[at + c] * values[at + c];
        }
        return Math.sqrt(sum);
    }

    /** The least x, y and z of some points, then the greatest. */
    public static double[] bounds(double[] points) {
        double far = Double.POSITIVE_INFINITY;
        double[] bounds = {far, far, far, -far, -far, -far};
        for (int i = 0; i < points.length; i++) {
            bounds[i % 3] = Math.min(bounds[i % 3], points[i]);
            bounds[3 + i % 3] = Math.max(bounds[3 + i % 3], points[i]);
        }
        return bounds;
    }

    /** The greatest distance of some points from the origin. */
    public static double reach(double[] points) {
        double reach = 0;
        for (int point = 0; point < points.length / 3; point++) {
            reach = Math.max(reach, magnitude(points, 3, point));
        }
        return reach;
    }
}

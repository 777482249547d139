package org.rholent.convert.results;

import java.util.Arrays;

/** An orthogonal map Q of space, which takes a vector v to Q·v and a tensor T to Q·T·Qᵀ. */
final class LinearMap {
    private static final int[] SYMMETRIC_TO_FULL = {0, 1, 2, 1, 3, 4, 2, 4, 5};
    private static final int[] FULL_TO_SYMMETRIC = {0, 1, 2, 4, 5, 8};

    private final double[] q = new double[9];

    private LinearMap() {}

    /** I − 2nn, for a unit normal. */
    static LinearMap mirror(double[] normal) {
        LinearMap map = new LinearMap();
        Arrays.setAll(map.q, k -> identity(k) - 2 * normal[k / 3] * normal[k % 3]);
        return map;
    }

    /**
     * The least rotation from unit vector a to unit vector b: I + 2ba − (a + b)(a + b) / (1 + a·b). For opposite
     * vectors, which leave the axis open, the mirror that swaps them.
     */
    static LinearMap rotation(double[] a, double[] b) {
        double onePlusCosine = 1 + a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
        if (onePlusCosine < 1e-10) {
            return mirror(a);
        }
        LinearMap map = new LinearMap();
        Arrays.setAll(map.q, k -> {
            int i = k / 3;
            int j = k % 3;
            return identity(k) + 2 * b[i] * a[j] - (a[i] + b[i]) * (a[j] + b[j]) / onePlusCosine;
        });
        return map;
    }

    private static double identity(int entry) {
        return entry % 4 == 0 ? 1 : 0;
    }

    /** The image of one tuple of an interleaved array. */
    double[] apply(double[] values, int components, int tuple) {
        double[] value = Arrays.copyOfRange(values, components * tuple, components * (tuple + 1));
        return switch (components) {
            case 3 -> vector(value);
            case 6 -> reorder(tensor(reorder(value, SYMMETRIC_TO_FULL)), FULL_TO_SYMMETRIC);
            case 9 -> tensor(value);
            default -> value;
        };
    }

    private double[] vector(double[] v) {
        double[] image = new double[3];
        Arrays.setAll(image, i -> q[3 * i] * v[0] + q[3 * i + 1] * v[1] + q[3 * i + 2] * v[2]);
        return image;
    }

    private double[] tensor(double[] t) {
        double[] image = new double[9];
        for (int to = 0; to < 9; to++) {
            for (int from = 0; from < 9; from++) {
                image[to] += q[to - to % 3 + from / 3] * t[from] * q[3 * (to % 3) + from % 3];
            }
        }
        return image;
    }

    private static double[] reorder(double[] values, int[] sources) {
        return Arrays.stream(sources).mapToDouble(source -> values[source]).toArray();
    }
}

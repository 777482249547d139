package org.rholent.solver.meshing.decomposition;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The methods {@code simple} and {@code hierarchical}: slabs of equally many cells along the three axes. */
final class Slabs {
    static final double USUAL_SKEW = 0.001;

    private final int[] counts;
    private final double[][] coordinates;
    private final int[] cells;
    private final int[] ranks;

    /** Takes the number of slabs along each axis, and each axis's {@link #skewed} coordinates. */
    Slabs(int[] counts, double[][] coordinates) {
        this.counts = counts;
        this.coordinates = coordinates;
        cells = IntStream.range(0, coordinates[0].length).toArray();
        ranks = new int[cells.length];
    }

    /** Coordinates along axes turned by a small angle, as in OpenFOAM, so that no layer of a grid ties. */
    static double[][] skewed(double[] centres, double angle) {
        double s = angle;
        double c = 1 - 0.5 * s * s;
        double[][] axes = {
            {c * c, -s * c, s},
            {s * c - s * s * c, s * s * s + c * c, -2 * s * c},
            {s * c * c + s * s, s * c - s * s * c, c * c - s * s}
        };
        double[][] coordinates = new double[3][centres.length / 3];
        for (int axis = 0; axis < 3; axis++) {
            double[] along = axes[axis];
            Arrays.setAll(
                    coordinates[axis],
                    i -> along[0] * centres[3 * i] + along[1] * centres[3 * i + 1] + along[2] * centres[3 * i + 2]);
        }
        return coordinates;
    }

    /** Each axis is cut across the whole mesh. */
    int[] simple() {
        int stride = 1;
        for (int axis = 0; axis < 3; axis++) {
            cut(0, cells.length, axis, stride);
            stride *= counts[axis];
        }
        return ranks;
    }

    /** Each slab is cut on its own along the next axis of an order such as {@code xyz}. */
    int[] hierarchical(String order) {
        descend(0, cells.length, order, 1);
        return ranks;
    }

    private void descend(int from, int to, String order, int stride) {
        if (!order.isEmpty()) {
            int axis = order.charAt(0) - 'x';
            int[] bounds = cut(from, to, axis, stride);
            for (int slab = 0; slab < counts[axis]; slab++) {
                descend(bounds[slab], bounds[slab + 1], order.substring(1), stride * counts[axis]);
            }
        }
    }

    private int[] cut(int from, int to, int axis, int stride) {
        int[] bounds = Ranking.slabs(cells, from, to, counts[axis], coordinates[axis]);
        for (int slab = 0; slab < counts[axis]; slab++) {
            for (int i = bounds[slab]; i < bounds[slab + 1]; i++) {
                ranks[cells[i]] += slab * stride;
            }
        }
        return bounds;
    }
}

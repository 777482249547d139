package org.rholent.solver.front;

import org.rholent.solver.parallel.Workers;

/** Orders points so that each half of the list, and each half of those, is compact in space: an implicit k-d tree. */
final class MedianSplit {
    /** About so many points make it worth waking a thread. */
    private static final int POINTS_PER_BLOCK = 8192;

    private MedianSplit() {}

    /** The order of the first {@code count} points after {@code depth} rounds of halving. */
    static int[] order(double[] points, int count, int depth, Workers workers) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        double[] keys = new double[count];
        for (int level = 0; level < depth; level++) {
            int first = 1 << level;
            workers.forEach(first, 1 + POINTS_PER_BLOCK / (1 + (count >> level)), (from, to) -> {
                for (int node = first + from; node < first + to; node++) {
                    halve(node, points, order, keys);
                }
            });
        }
        return order;
    }

    private static void halve(int node, double[] points, int[] order, double[] keys) {
        int from = start(node, order.length);
        int to = end(node, order.length);
        gather(order, points, longestAxis(order, points, from, to), from, to, keys);
        select(order, keys, from, to, end(2 * node, order.length));
    }

    /** The rounds of halving after which no part has more than {@code leafSize} points. */
    static int depth(int count, int leafSize) {
        int depth = 0;
        while (((long) leafSize << depth) < count) {
            depth++;
        }
        return depth;
    }

    /** Where a node's points start in the order. Node 1 is the root, and node n has the children 2n and 2n + 1. */
    static int start(int node, int count) {
        int level = Integer.highestOneBit(node);
        return (int) ((long) (node - level) * count / level);
    }

    static int end(int node, int count) {
        int level = Integer.highestOneBit(node);
        return (int) ((node - level + 1L) * count / level);
    }

    /** Judged from a sample of the points, which is good enough to pick an axis. */
    private static int longestAxis(int[] order, double[] points, int from, int to) {
        int stride = 1 + (to - from) / 61;
        int longest = 0;
        double longestExtent = -1;
        for (int axis = 0; axis < 3; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i += stride) {
                double value = points[3 * order[i] + axis];
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
            if (high - low > longestExtent) {
                longest = axis;
                longestExtent = high - low;
            }
        }
        return longest;
    }

    private static void gather(int[] order, double[] points, int axis, int from, int to, double[] keys) {
        for (int i = from; i < to; i++) {
            // Adding zero turns −0 into 0.
            keys[i] = points[3 * order[i] + axis] + 0.0;
        }
    }

    /** Quickselect: leaves no key before the given rank larger than one from it on. */
    private static void select(int[] order, double[] keys, int from, int to, int rank) {
        int low = from;
        int high = to;
        while (low < rank && rank < high) {
            double pivot = pivot(keys, low, high);
            if (!Double.isFinite(pivot)) {
                return;
            }
            int smaller = partition(order, keys, low, high, pivot);
            if (rank <= smaller) {
                high = smaller;
            } else {
                // A mesh has many equal keys. Those that equal the pivot are set aside together.
                low = smaller > low
                        ? smaller
                        : Math.max(low + 1, partition(order, keys, low, high, Math.nextUp(pivot)));
            }
        }
    }

    /** The median of three keys at places that no pattern of a mesh follows. */
    private static double pivot(double[] keys, int low, int high) {
        double a = keys[low + (int) (0.191 * (high - low))];
        double b = keys[low + (int) (0.528 * (high - low))];
        double c = keys[low + (int) (0.854 * (high - low))];
        return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    /** Moves the keys below a limit to the front, and returns their end. It has no branch, which would be guessed wrong. */
    private static int partition(int[] order, double[] keys, int low, int high, double limit) {
        int end = low;
        for (int i = low; i < high; i++) {
            double key = keys[i];
            int point = order[i];
            keys[i] = keys[end];
            order[i] = order[end];
            keys[end] = key;
            order[end] = point;
            end += (int) (Double.doubleToRawLongBits(key - limit) >>> 63);
        }
        return end;
    }
}

package org.rholent.solver.front;

/** Orders points so that each half of the list, and each half of those, is compact in space: an implicit k-d tree. */
final class MedianSplit {
    private MedianSplit() {}

    /** The order of the first {@code count} points after {@code depth} rounds of halving. */
    static int[] order(double[] points, int count, int depth) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = i;
        }
        double[] keys = new double[count];
        for (int node = 1; node < 1 << depth; node++) {
            int from = start(node, count);
            int to = end(node, count);
            gather(order, points, longestAxis(order, points, from, to), from, to, keys);
            select(order, keys, from, to - 1, end(2 * node, count));
        }
        return order;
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
            keys[i] = points[3 * order[i] + axis];
        }
    }

    /** Hoare's selection: puts the element of the given rank in its place, with the smaller ones before it. */
    private static void select(int[] order, double[] keys, int first, int last, int rank) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = keys[rank];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double key = keys[i];
                    keys[i] = keys[j];
                    keys[j] = key;
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }
}

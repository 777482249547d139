package org.rholent.convert.geometry;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A bounding-volume hierarchy that finds the nearest of many points or triangles. Searches may run in parallel. */
public final class BoxTree {
    private static final int LEAF_SIZE = 8;

    private final double[] low;
    private final double[] high;
    private final int[] order;

    /** The least and greatest corner of each node. Node k has the children 2k and 2k + 1, which halve its items. */
    private final double[] boxes;

    /** Takes the least and the greatest corner of each item. */
    BoxTree(double[] low, double[] high) {
        this.low = low;
        this.high = high;
        order = IntStream.range(0, low.length / 3).toArray();
        boxes = new double[6 * 4 * Integer.highestOneBit(order.length / LEAF_SIZE + 1)];
        build(1, 0, order.length);
    }

    public static BoxTree ofPoints(double[] points) {
        return new BoxTree(points, points);
    }

    private void build(int node, int from, int to) {
        int box = 6 * node;
        Arrays.fill(boxes, box, box + 3, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, box + 3, box + 6, Double.NEGATIVE_INFINITY);
        for (int i = from; i < to; i++) {
            for (int c = 0; c < 3; c++) {
                boxes[box + c] = Math.min(boxes[box + c], low[3 * order[i] + c]);
                boxes[box + 3 + c] = Math.max(boxes[box + 3 + c], high[3 * order[i] + c]);
            }
        }
        if (to - from <= LEAF_SIZE) {
            return;
        }
        int axis = 0;
        for (int c = 1; c < 3; c++) {
            if (boxes[box + 3 + c] - boxes[box + c] > boxes[box + 3 + axis] - boxes[box + axis]) {
                axis = c;
            }
        }
        int middle = (from + to) >>> 1;
        partition(from, to - 1, middle, axis);
        build(2 * node, from, middle);
        build(2 * node + 1, middle, to);
    }

    /** Hoare's selection: afterwards no item before the middle lies beyond one after it. */
    private void partition(int first, int last, int middle, int axis) {
        while (first < last) {
            double pivot = key(middle, axis);
            int i = first;
            int j = last;
            while (i <= j) {
                while (key(i, axis) < pivot) {
                    i++;
                }
                while (key(j, axis) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int item = order[i];
                    order[i++] = order[j];
                    order[j--] = item;
                }
            }
            first = j < middle ? i : first;
            last = middle < i ? j : last;
        }
    }

    private double key(int position, int axis) {
        return low[3 * order[position] + axis] + high[3 * order[position] + axis];
    }

    /** In a tree of points, the one nearest to each of some places. */
    public int[] nearestPoints(double[] places) {
        return IntStream.range(0, places.length / 3)
                .parallel()
                .map(i -> {
                    Vec place = Vec.at(places, i);
                    return nearest(
                            place, point -> Vec.at(low, point).minus(place).squared());
                })
                .toArray();
    }

    /** The item with the least squared distance; item 0 if none has one that is a number. */
    int nearest(Vec place, IntToDoubleFunction squaredDistance) {
        Search search = new Search(place, squaredDistance);
        search.visit(1, 0, order.length);
        return search.best;
    }

    private final class Search {
        private final double[] place;
        private final IntToDoubleFunction squaredDistance;
        private double least = Double.POSITIVE_INFINITY;
        private int best;

        Search(Vec place, IntToDoubleFunction squaredDistance) {
            this.place = new double[] {place.x(), place.y(), place.z()};
            this.squaredDistance = squaredDistance;
        }

        void visit(int node, int from, int to) {
            if (to - from <= LEAF_SIZE) {
                for (int i = from; i < to; i++) {
                    double distance = squaredDistance.applyAsDouble(order[i]);
                    if (distance < least) {
                        least = distance;
                        best = order[i];
                    }
                }
                return;
            }
            int middle = (from + to) >>> 1;
            double left = gap(2 * node);
            double right = gap(2 * node + 1);
            if (left <= right && left < least) {
                visit(2 * node, from, middle);
            }
            if (right < least) {
                visit(2 * node + 1, middle, to);
            }
            if (left > right && left < least) {
                visit(2 * node, from, middle);
            }
        }

        private double gap(int node) {
            double squared = 0;
            for (int c = 0; c < 3; c++) {
                double gap = Math.max(0, Math.max(boxes[6 * node + c] - place[c], place[c] - boxes[6 * node + 3 + c]));
                squared += gap * gap;
            }
            return squared;
        }
    }
}

package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Workers;

/**
 * Fixed points in a tree of boxes, whose leaves are small, compact clusters. The nodes are numbered as in {@link
 * MedianSplit}, so cluster c is node {@code count + c}.
 */
final class Clusters {
    static final int LARGEST = 16;

    final double[] points;
    final int count;

    /** Cluster c has the points {@code order[start[c]]} up to {@code start[c + 1]}. */
    final int[] order;

    final int[] start;

    /** By node: the middle of its box. */
    final double[] centres;

    private final double[] halfSizes;

    /** Groups the first {@code size} points. */
    Clusters(double[] points, int size, Workers workers) {
        this.points = points;
        int depth = MedianSplit.depth(size, LARGEST);
        order = MedianSplit.order(points, size, depth, workers);
        count = 1 << depth;
        start = new int[count + 1];
        centres = new double[6 * count];
        halfSizes = new double[6 * count];
        for (int cluster = 0; cluster < count; cluster++) {
            start[cluster + 1] = MedianSplit.end(count + cluster, size);
        }
        for (int level = depth; level >= 0; level--) {
            int first = 1 << level;
            workers.forEach(first, (from, to) -> {
                for (int node = first + from; node < first + to; node++) {
                    for (int axis = 0; axis < 3; axis++) {
                        fit(node, axis);
                    }
                }
            });
        }
    }

    private void fit(int node, int axis) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        if (node >= count) {
            for (int i = start[node - count]; i < start[node - count + 1]; i++) {
                low = Math.min(low, points[3 * order[i] + axis]);
                high = Math.max(high, points[3 * order[i] + axis]);
            }
        } else {
            for (int child = 2 * node; child <= 2 * node + 1; child++) {
                low = Math.min(low, centres[3 * child + axis] - halfSizes[3 * child + axis]);
                high = Math.max(high, centres[3 * child + axis] + halfSizes[3 * child + axis]);
            }
        }
        centres[3 * node + axis] = 0.5 * (low + high);
        halfSizes[3 * node + axis] = 0.5 * (high - low);
    }

    /** The radius of the ball round a node's box. */
    double radius(int node) {
        return Vec3.at(halfSizes, node).length();
    }

    /** The index of the point nearest to a position. */
    int nearest(Vec3 position) {
        return nearest(1, position, 0);
    }

    private int nearest(int node, Vec3 position, int bestSoFar) {
        int best = bestSoFar;
        if (!(squaredGap(node, position) < squaredDistance(best, position))) {
            return best;
        }
        if (node < count) {
            int nearer = squaredGap(2 * node + 1, position) < squaredGap(2 * node, position) ? 1 : 0;
            return nearest(2 * node + 1 - nearer, position, nearest(2 * node + nearer, position, best));
        }
        for (int i = start[node - count]; i < start[node - count + 1]; i++) {
            best = squaredDistance(order[i], position) < squaredDistance(best, position) ? order[i] : best;
        }
        return best;
    }

    private double squaredGap(int node, Vec3 position) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double gap = Math.abs(position.component(axis) - centres[3 * node + axis]) - halfSizes[3 * node + axis];
            sum += gap > 0 ? gap * gap : 0;
        }
        return sum;
    }

    private double squaredDistance(int point, Vec3 position) {
        Vec3 offset = Vec3.at(points, point).minus(position);
        return offset.dot(offset);
    }
}

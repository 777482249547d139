package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/** Fixed points in small, compact groups, each within a ball, so that a search can pass over a whole group at once. */
final class Clusters {
    static final int LARGEST = 64;

    final double[] points;
    final int count;

    /** Cluster c has the points {@code order[start[c]]} up to {@code start[c + 1]}. */
    final int[] order;

    final int[] start;
    final double[] centres;
    final double[] radii;

    /** Groups the first {@code size} points. */
    Clusters(double[] points, int size) {
        this.points = points;
        int depth = MedianSplit.depth(size, LARGEST);
        order = MedianSplit.order(points, size, depth);
        count = 1 << depth;
        start = new int[count + 1];
        centres = new double[3 * count];
        radii = new double[count];
        for (int cluster = 0; cluster < count; cluster++) {
            start[cluster + 1] = MedianSplit.end(count + cluster, size);
            fitBall(cluster);
        }
    }

    private void fitBall(int cluster) {
        double share = 1.0 / (start[cluster + 1] - start[cluster]);
        for (int i = start[cluster]; i < start[cluster + 1]; i++) {
            Vec3.at(points, order[i]).times(share).addTo(centres, cluster);
        }
        for (int i = start[cluster]; i < start[cluster + 1]; i++) {
            double distance =
                    Vec3.at(points, order[i]).minus(Vec3.at(centres, cluster)).length();
            radii[cluster] = Math.max(radii[cluster], distance);
        }
    }

    /** The index of the point nearest to a position. */
    int nearest(Vec3 position) {
        int nearest = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int cluster = 0; cluster < count; cluster++) {
            if (Vec3.at(centres, cluster).minus(position).length() - radii[cluster] < best) {
                for (int i = start[cluster]; i < start[cluster + 1]; i++) {
                    double distance = Vec3.at(points, order[i]).minus(position).length();
                    if (distance < best) {
                        best = distance;
                        nearest = order[i];
                    }
                }
            }
        }
        return nearest;
    }
}

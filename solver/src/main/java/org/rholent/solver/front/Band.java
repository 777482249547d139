package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.parallel.Workers;

/** The signed distances of those of a set of fixed points that lie within their search radius of the front. */
final class Band {
    /** Told of each point in the band, on the thread that found it. */
    @FunctionalInterface
    interface Listener {
        void found(int point, Foot foot);
    }

    private static final int CLUSTERS_PER_BLOCK = 8;

    private final Clusters clusters;
    private final double[] radiusSquared;
    private final double[] reachSquared;
    private final boolean[] touched;
    private final Foot[] feet;

    /** The points in the band; the first {@link #size} count. */
    final int[] members;

    int size;

    Band(Clusters clusters, double[] radiusSquared) {
        this.clusters = clusters;
        this.radiusSquared = radiusSquared;
        members = new int[clusters.order.length];
        touched = new boolean[clusters.count];
        feet = new Foot[clusters.count / CLUSTERS_PER_BLOCK + 1];
        Arrays.setAll(feet, block -> new Foot());
        reachSquared = new double[clusters.count];
        for (int cluster = 0; cluster < clusters.count; cluster++) {
            double largest = 0;
            for (int i = clusters.start[cluster]; i < clusters.start[cluster + 1]; i++) {
                largest = Math.max(largest, radiusSquared[clusters.order[i]]);
            }
            double reach = clusters.radii[cluster] + Math.sqrt(largest);
            reachSquared[cluster] = reach * reach;
        }
    }

    /** Sets the distances in the band, and {@link DistanceField#FAR} elsewhere. */
    void update(FrontDistance front, double[] distances, Listener listener, Workers workers) {
        Arrays.fill(distances, DistanceField.FAR);
        workers.forEach(clusters.count, CLUSTERS_PER_BLOCK, (from, to) -> {
            Foot foot = feet[from / CLUSTERS_PER_BLOCK];
            for (int cluster = from; cluster < to; cluster++) {
                touched[cluster] = front.find(clusters.centres, cluster, reachSquared[cluster], foot);
                for (int i = clusters.start[cluster]; touched[cluster] && i < clusters.start[cluster + 1]; i++) {
                    int point = clusters.order[i];
                    if (front.find(clusters.points, point, radiusSquared[point], foot)) {
                        distances[point] = front.signed(foot);
                        listener.found(point, foot);
                    }
                }
            }
        });
        size = 0;
        for (int cluster = 0; cluster < clusters.count; cluster++) {
            for (int i = clusters.start[cluster]; touched[cluster] && i < clusters.start[cluster + 1]; i++) {
                if (distances[clusters.order[i]] < DistanceField.FAR) {
                    members[size++] = clusters.order[i];
                }
            }
        }
    }
}

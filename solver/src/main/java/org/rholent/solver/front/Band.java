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

    private static final int CLUSTERS_PER_BLOCK = 4;

    private final Clusters clusters;
    private final double[] radiusSquared;

    /** By node: no front farther than this from its centre reaches any of its points. */
    private final double[] reach;

    /** The clusters that the front may reach; the first {@link #nearCount} count. */
    private final int[] near;

    private int nearCount;

    /** The points in the band; the first {@link #size} count. */
    final int[] members;

    int size;

    Band(Clusters clusters, double[] radiusSquared) {
        this.clusters = clusters;
        this.radiusSquared = radiusSquared;
        members = new int[clusters.order.length];
        near = new int[clusters.count];
        reach = new double[2 * clusters.count];
        for (int cluster = 0; cluster < clusters.count; cluster++) {
            int node = clusters.count + cluster;
            for (int i = clusters.start[cluster]; i < clusters.start[cluster + 1]; i++) {
                reach[node] = Math.max(reach[node], Math.sqrt(radiusSquared[clusters.order[i]]));
            }
        }
        for (int node = clusters.count - 1; node >= 1; node--) {
            reach[node] = Math.max(reach[2 * node], reach[2 * node + 1]);
        }
        for (int node = 1; node < reach.length; node++) {
            reach[node] += clusters.radius(node);
        }
    }

    /** Sets the distances in the band, and {@link DistanceField#FAR} elsewhere. */
    void update(FrontDistance front, double[] distances, Listener listener, Workers workers) {
        Arrays.fill(distances, DistanceField.FAR);
        nearCount = 0;
        collectNear(1, front, new Foot());
        workers.forEach(nearCount, CLUSTERS_PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int k = from; k < to; k++) {
                for (int i = clusters.start[near[k]]; i < clusters.start[near[k] + 1]; i++) {
                    int point = clusters.order[i];
                    if (front.find(clusters.points, point, radiusSquared[point], foot)) {
                        distances[point] = front.signed(foot);
                        listener.found(point, foot);
                    }
                }
            }
        });
        size = 0;
        for (int k = 0; k < nearCount; k++) {
            for (int i = clusters.start[near[k]]; i < clusters.start[near[k] + 1]; i++) {
                if (distances[clusters.order[i]] < DistanceField.FAR) {
                    members[size++] = clusters.order[i];
                }
            }
        }
    }

    private void collectNear(int node, FrontDistance front, Foot foot) {
        if (!front.find(clusters.centres, node, reach[node] * reach[node], foot)) {
            return;
        }
        if (node >= clusters.count) {
            near[nearCount++] = node - clusters.count;
        } else {
            collectNear(2 * node, front, foot);
            collectNear(2 * node + 1, front, foot);
        }
    }
}

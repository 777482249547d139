package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Workers;

/** The signed distances of those of a set of fixed points that lie within their search radius of the front. */
final class Band {
    /** Told of each point in the band, on the thread that found it. */
    @FunctionalInterface
    interface Listener {
        void found(int point, Foot foot);
    }

    private static final int CLUSTERS_PER_BLOCK = 16;

    private final Clusters clusters;
    private final double[] radiusSquared;

    /** By node: the largest search radius of its points. */
    private final double[] reach;

    /** By point: the {@link Foot#hint} of its last search, if that found a triangle; else −1. */
    private final int[] hints;

    /** The factor on all search radii. */
    private double scale = 1;

    /** The clusters that the front may reach; the first {@link #nearCount} count. */
    private final int[] near;

    private int nearCount;

    /** The points in the band; the first {@link #size} count. */
    int[] members = new int[0];

    int size;

    Band(Clusters clusters, double[] radiusSquared) {
        this.clusters = clusters;
        this.radiusSquared = radiusSquared;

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
        hints = new int[clusters.order.length];
        Arrays.fill(hints, -1);
    }

    /** Sets the distances in the band, and {@link DistanceField#FAR} elsewhere. */
    void update(FrontDistance front, double[] distances, Listener listener, Workers workers) {
        Arrays.fill(distances, DistanceField.FAR);
        search(front, distances, listener, workers);
    }

    /** Looks for the distances that are still beyond the band. */
    private void search(FrontDistance front, double[] distances, Listener listener, Workers workers) {
        nearCount = 0;
        collectNear(1, front);
        workers.forEach(nearCount, CLUSTERS_PER_BLOCK, (from, to) -> {
            Foot foot = new Foot();
            for (int k = from; k < to; k++) {
                for (int i = clusters.start[near[k]]; i < clusters.start[near[k] + 1]; i++) {
                    int point = clusters.order[i];
                    if (DistanceField.isInBand(distances[point])) {
                        continue;
                    }
                    foot.hint = hints[point] >= 0 ? hints[point] : foot.hint;
                    boolean found =
                            front.find(Vec3.at(clusters.points, point), scale * scale * radiusSquared[point], foot);
                    hints[point] = found ? foot.hint : -1;
                    if (found) {
                        distances[point] = front.signed(foot);
                        listener.found(point, foot);
                    }
                }
            }
        });
        listMembers(distances);
    }

    /** Changes the factor on the search radii. What then lies beyond them leaves the band, and keeps its sign. */
    void rescale(double factor, double[] distances) {
        scale = factor;
        for (int i = 0; i < size; i++) {
            int point = members[i];
            if (Math.abs(distances[point]) > Math.sqrt(scale * scale * radiusSquared[point])) {
                distances[point] = Math.copySign(DistanceField.FAR, distances[point]);
            }
        }
        listMembers(distances);
    }

    /** Adds the distances within the full search radii to those of the same front, with the signs of {@code known}. */
    void widen(FrontDistance front, double[] distances, double[] known, Listener listener, Workers workers) {
        scale = 1;
        search(front, distances, listener, workers);
        Arrays.setAll(distances, point -> Math.copySign(distances[point], known[point]));
    }

    private void listMembers(double[] distances) {
        if (members.length < Math.min(hints.length, Clusters.LARGEST * nearCount)) {
            members = new int[Math.min(hints.length, 2 * Clusters.LARGEST * nearCount)];
        }
        size = 0;
        for (int k = 0; k < nearCount; k++) {
            for (int i = clusters.start[near[k]]; i < clusters.start[near[k] + 1]; i++) {
                if (Math.abs(distances[clusters.order[i]]) < DistanceField.FAR) {
                    members[size++] = clusters.order[i];
                }
            }
        }
    }

    private void collectNear(int node, FrontDistance front) {
        if (!front.mayReach(clusters.centres, node, scale * reach[node] + clusters.radius(node))) {
            return;
        }
        if (node >= clusters.count) {
            near[nearCount++] = node - clusters.count;
        } else {
            collectNear(2 * node, front);
            collectNear(2 * node + 1, front);
        }
    }
}

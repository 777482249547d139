package org.rholent.solver.front;

import java.util.function.IntConsumer;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Workers;

/**
 * Finds the nearest triangle of a front.
 *
 * <p>Each node bounds its triangles by a disc with a thickness, laid along their mean plane. Seen from a few cells away,
 * a box round a tilted patch looks nearer than it is and prunes little; the disc hugs the patch.
 */
final class TriangleTree {
    private static final int LEAF_SIZE = 4;

    /** Keeps a bound below a distance that equals it. */
    private static final double ROUND_OFF_MARGIN = 1 - 1e-9;

    /** Per node: centre, unit normal, radius and half thickness. */
    private static final int DISC = 8;

    /** Per triangle, as {@link Foot#consider} takes it. */
    private static final int SHAPE = 9;

    private final Front front;
    private final Workers workers;
    private final int count;
    private final int firstLeaf;
    private final int[] order;
    private final int[] leafStart;
    private final double[] shapes;
    private final double[] discs;

    /** Per node: the sum of the area vectors, and of the centroids. */
    private final double[] moments;

    TriangleTree(Front front, Workers workers) {
        this.front = front;
        this.workers = workers;
        count = front.triangleCount();
        double[] centroids = new double[3 * count];
        for (int triangle = 0; triangle < count; triangle++) {
            front.centroid(triangle).store(centroids, triangle);
        }
        int depth = MedianSplit.depth(count, LEAF_SIZE);
        order = MedianSplit.order(centroids, count, depth, workers);
        firstLeaf = 1 << depth;
        leafStart = new int[firstLeaf + 1];
        for (int leaf = 0; leaf < firstLeaf; leaf++) {
            leafStart[leaf + 1] = MedianSplit.end(firstLeaf + leaf, count);
        }
        shapes = new double[SHAPE * count];
        discs = new double[DISC * 2 * firstLeaf];
        moments = new double[6 * 2 * firstLeaf];
        refit();
    }

    /** Follows the front's vertices after they have moved. */
    void refit() {
        workers.forEach(firstLeaf, 256, (from, to) -> {
            for (int leaf = from; leaf < to; leaf++) {
                loadLeaf(leaf);
            }
        });
        for (int node = firstLeaf - 1; node >= 1; node--) {
            for (int k = 0; k < 6; k++) {
                moments[6 * node + k] = moments[12 * node + k] + moments[12 * node + 6 + k];
            }
        }
        // Every level of the tree covers all triangles once, so the levels are equal shares of the work.
        workers.forEach(Integer.numberOfTrailingZeros(firstLeaf) + 1, 1, (level, unused) -> {
            for (int node = 1 << level; node < 2 << level; node++) {
                fitDisc(node);
            }
        });
    }

    private void loadLeaf(int leaf) {
        int node = firstLeaf + leaf;
        Vec3.ZERO.store(moments, 2 * node);
        Vec3.ZERO.store(moments, 2 * node + 1);
        for (int i = leafStart[leaf]; i < leafStart[leaf + 1]; i++) {
            Vec3 first = front.corner(3 * order[i]);
            Vec3 e = front.corner(3 * order[i] + 1).minus(first);
            Vec3 f = front.corner(3 * order[i] + 2).minus(first);
            first.store(shapes, 3 * i);
            e.store(shapes, 3 * i + 1);
            f.store(shapes, 3 * i + 2);
            e.cross(f).addTo(moments, 2 * node);
            first.plus(1.0 / 3, e.plus(f)).addTo(moments, 2 * node + 1);
        }
    }

    private void fitDisc(int node) {
        int from = MedianSplit.start(node, count);
        int to = MedianSplit.end(node, count);
        // A zero normal, as of a whole closed body, turns the disc into a ball.
        Vec3 normal = Vec3.at(moments, 2 * node).unit();
        Vec3 centre = Vec3.at(moments, 2 * node + 1).times(1.0 / (to - from));
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double radiusSquared = 0;
        for (int k = 3 * from; k < 3 * to; k++) {
            Vec3 offset = front.corner(3 * order[k / 3] + k % 3).minus(centre);
            double height = offset.dot(normal);
            double radial = offset.dot(offset) - height * height;
            low = height < low ? height : low;
            high = height > high ? height : high;
            radiusSquared = radial > radiusSquared ? radial : radiusSquared;
        }
        int at = DISC * node;
        double middle = 0.5 * (low + high);
        for (int axis = 0; axis < 3; axis++) {
            discs[at + axis] = centre.component(axis) + middle * normal.component(axis);
            discs[at + 3 + axis] = normal.component(axis);
        }
        discs[at + 6] = Math.sqrt(radiusSquared);
        discs[at + 7] = high - middle;
    }

    /**
     * Improves {@code foot} by any triangle that is nearer to the point. It starts in the leaf of the foot's hint, and on its
     * way up need look only at the other child of each node.
     */
    void search(double x, double y, double z, Foot foot) {
        if (count == 0 || lowerBound(1, x, y, z) > foot.distanceSquared) {
            return;
        }
        int leaf = firstLeaf + (foot.hint & (firstLeaf - 1));
        searchLeaf(leaf, x, y, z, foot);
        for (int node = leaf; node > 1; node >>= 1) {
            double bound = lowerBound(node ^ 1, x, y, z);
            if (bound <= foot.distanceSquared) {
                searchBelow(node ^ 1, bound, x, y, z, foot);
            }
        }
    }

    private void searchLeaf(int node, double x, double y, double z, Foot foot) {
        for (int i = leafStart[node - firstLeaf]; i < leafStart[node - firstLeaf + 1]; i++) {
            if (foot.consider(order[i], shapes, SHAPE * i, x, y, z)) {
                foot.hint = node - firstLeaf;
            }
        }
    }

    private void searchBelow(int top, double topBound, double x, double y, double z, Foot foot) {
        int[] pending = foot.pendingNodes;
        double[] bounds = foot.pendingBounds;
        pending[0] = top;
        bounds[0] = topBound;
        for (int size = 1; size > 0; ) {
            int node = pending[--size];
            double bound = bounds[size];
            while (node < firstLeaf && bound <= foot.distanceSquared) {
                double left = lowerBound(2 * node, x, y, z);
                double right = lowerBound(2 * node + 1, x, y, z);
                int nearer = right < left ? 1 : 0;
                pending[size] = 2 * node + 1 - nearer;
                bounds[size++] = right < left ? left : right;
                bound = right < left ? right : left;
                node = 2 * node + nearer;
            }
            if (bound <= foot.distanceSquared) {
                searchLeaf(node, x, y, z, foot);
            }
        }
    }

    /** Adds all triangles within a radius of a point, and some more. */
    void collectNear(int node, Vec3 point, double radius, IntConsumer found) {
        if (count == 0 || lowerBound(node, point.x(), point.y(), point.z()) > radius * radius) {
            return;
        }
        if (node < firstLeaf) {
            collectNear(2 * node, point, radius, found);
            collectNear(2 * node + 1, point, radius, found);
            return;
        }
        for (int i = leafStart[node - firstLeaf]; i < leafStart[node - firstLeaf + 1]; i++) {
            found.accept(order[i]);
        }
    }

    /** False only if no triangle lies within a distance of the point. It looks no closer than the leaves. */
    boolean mayReach(int node, double x, double y, double z, double distanceSquared) {
        return count > 0
                && lowerBound(node, x, y, z) <= distanceSquared
                && (node >= firstLeaf
                        || mayReach(2 * node, x, y, z, distanceSquared)
                        || mayReach(2 * node + 1, x, y, z, distanceSquared));
    }

    /** The squared distance to a node's disc. */
    private double lowerBound(int node, double x, double y, double z) {
        int at = DISC * node;
        double dx = x - discs[at];
        double dy = y - discs[at + 1];
        double dz = z - discs[at + 2];
        double height = dx * discs[at + 3] + dy * discs[at + 4] + dz * discs[at + 5];
        double beside = Math.sqrt(Math.abs(dx * dx + dy * dy + dz * dz - height * height)) - discs[at + 6];
        double above = Math.abs(height) - discs[at + 7];
        // Twice max(a, 0), without a branch that the processor would often guess wrong.
        beside += Math.abs(beside);
        above += Math.abs(above);
        return 0.25 * ROUND_OFF_MARGIN * (beside * beside + above * above);
    }
}

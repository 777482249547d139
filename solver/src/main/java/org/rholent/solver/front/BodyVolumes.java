package org.rholent.solver.front;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.Vec3;

/**
 * Gives each closed body of a front back the volume that it had before its vertices moved.
 *
 * <p>The flow keeps that volume, but the interpolated cell velocity is not free of divergence, least of all where the
 * density jumps. Each vertex moves by the same h along its normal n; the volume then changes by h Σ n·A/3, with A the sum of
 * the area vectors round a vertex.
 */
final class BodyVolumes {
    private static final int MOST_ROUNDS = 3;
    private static final double TOLERANCE = 1e-9;

    private final Front front;
    private final Vec3 emptyDirection;

    /** By body; NaN for one that ends on a patch, unless symmetry planes close it. */
    final double[] volumes;

    /** Null if only closed bodies count. */
    private final @Nullable PlacedFront placed;

    /** By body: its {@link MirroredBodies#apex}. */
    private final @Nullable Vec3[] apexes;

    /** Notes the volumes as they are now. */
    BodyVolumes(Front front, Vec3 emptyDirection) {
        this(front, emptyDirection, null);
    }

    /** The same, with the bodies that symmetry planes close. */
    BodyVolumes(PlacedFront placed) {
        this(placed.front, placed.search.mesh.emptyDirection, placed.distance.isClosed ? null : placed);
    }

    private BodyVolumes(Front front, Vec3 emptyDirection, @Nullable PlacedFront placed) {
        this.placed = placed;
        apexes = new Vec3[front.bodyCount()];
        for (int body = 0; placed != null && body < apexes.length; body++) {
            apexes[body] = MirroredBodies.apex(placed, body);
        }
        this.front = front;
        this.emptyDirection = emptyDirection;
        volumes = new double[front.bodies.start.length - 1];
        Arrays.setAll(volumes, this::volume);
    }

    /**
     * Gives each body of a reconstructed front the share of the volume that it had in the old one, unless bodies have merged
     * or split. A reconstruction takes more from a body the more it is curved, so one level for all would let large droplets
     * grow at the cost of small ones.
     */
    static void restoreShares(Front front, PlacedFront old) {
        Vec3 empty = old.search.mesh.emptyDirection;
        int count = front.bodies.start.length - 1;
        if (count < 2 || count != old.front.bodies.start.length - 1) {
            return;
        }
        int[] ancestors = new int[count];
        Foot foot = new Foot();
        for (int body = 0; body < count; body++) {
            old.distance.at(Vec3.at(front.vertices, front.bodies.members[front.bodies.start[body]]), foot);
            ancestors[body] = bodyOf(old.front, old.front.triangles[3 * foot.triangle]);
        }
        if (Arrays.stream(ancestors).distinct().count() == count) {
            BodyVolumes now = new BodyVolumes(front, empty);
            double[] before = new BodyVolumes(old.front, empty).volumes;
            double scale =
                    Arrays.stream(now.volumes).sum() / Arrays.stream(before).sum();
            Arrays.setAll(now.volumes, body -> scale * before[ancestors[body]]);
            now.restore();
        }
    }

    private static int bodyOf(Front front, int vertex) {
        int[] start = front.bodies.start;
        int body = 0;
        while (Arrays.binarySearch(front.bodies.members, start[body], start[body + 1], vertex) < 0) {
            body++;
        }
        return body;
    }

    /** NaN if any body is open. */
    double total() {
        return Arrays.stream(volumes).sum();
    }

    /** Scales the volumes to keep so that they add up to a total, if both are known. */
    void scaleTo(double total) {
        double scale = total / total();
        if (scale > 0 && Double.isFinite(scale)) {
            Arrays.setAll(volumes, body -> scale * volumes[body]);
        }
    }

    void restore() {
        for (int body = 0; body < volumes.length; body++) {
            for (int round = 0; round < MOST_ROUNDS; round++) {
                double missing = volumes[body] - volume(body);
                if (!(Math.abs(missing) > TOLERANCE * Math.abs(volumes[body]))) {
                    break;
                }
                inflate(body, missing);
            }
        }
    }

    private double volume(int body) {
        int[] start = front.bodies.start;
        Vec3 apex = apexes[body];
        Vec3 origin = apex != null ? apex : front.vertex(front.bodies.members[start[body]]);
        double sum = 0;
        for (int i = start[body]; i < start[body + 1]; i++) {
            int vertex = front.bodies.members[i];
            for (int k = front.star.start[vertex]; k < front.star.start[vertex + 1]; k++) {
                int corner = front.star.members[k];
                if (apex == null && front.isOpenAt(corner, emptyDirection)) {
                    return Double.NaN;
                }
                if (corner % 3 == 0) {
                    sum += front.coneVolume(corner / 3, origin, emptyDirection);
                }
            }
        }
        return sum;
    }

    private void inflate(int body, double missing) {
        int first = front.bodies.start[body];
        int count = front.bodies.start[body + 1] - first;
        double[] normals = new double[3 * count];
        double area = 0;
        for (int i = 0; i < count; i++) {
            int vertex = front.bodies.members[first + i];
            for (int k = front.star.start[vertex]; k < front.star.start[vertex + 1]; k++) {
                front.areaVector(front.star.members[k] / 3)
                        .without(emptyDirection)
                        .addTo(normals, i);
            }
            if (placed != null) {
                placed.mirrored(vertex, Vec3.at(normals, i)).store(normals, i);
            }
            area += Vec3.at(normals, i).length() / 3;
        }
        for (int i = 0; i < count && area > 0; i++) {
            Vec3.at(normals, i).unit().times(missing / area).addTo(front.vertices, front.bodies.members[first + i]);
        }
    }
}

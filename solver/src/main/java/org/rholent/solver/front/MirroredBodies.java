package org.rholent.solver.front;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.fv.Vec3;

/** Bodies that symmetry planes close, such as a quarter of a bubble. Seen from a point on all its planes, one has no lids. */
final class MirroredBodies {
    /** The cosine, or the share of a cell, below which two planes count as at right angles, or as one. */
    private static final double TOLERANCE = 1e-3;

    private MirroredBodies() {}

    /** A point on all the planes in which a body ends; null if anything else ends it. */
    static @Nullable Vec3 apex(PlacedFront placed, int body) {
        Front front = placed.front;
        Vec3 apex = front.vertex(front.bodies.members[front.bodies.start[body]]);
        List<Vec3> planes = new ArrayList<>();
        for (int i = front.bodies.start[body]; i < front.bodies.start[body + 1]; i++) {
            int vertex = front.bodies.members[i];
            if (placed.joinedVertex[vertex] != vertex || (placed.isOnWall(vertex) && !placed.isOnMirrorsOnly(vertex))) {
                return null;
            }
            for (int wall = 0; placed.isOnWall(vertex) && wall < 3; wall++) {
                Vec3 normal = placed.wallNormal(vertex, wall);
                double gap = front.vertex(vertex).minus(apex).dot(normal);
                double overlap = 0;
                for (Vec3 known : planes) {
                    overlap = Math.max(overlap, Math.abs(known.dot(normal)));
                }
                if (overlap < TOLERANCE && normal.length() > 0) {
                    planes.add(normal);
                    apex = apex.plus(gap, normal);
                } else if (Math.abs(gap) > TOLERANCE * placed.sites.size(vertex)) {
                    return null;
                }
            }
        }
        return planes.isEmpty() ? null : apex;
    }
}

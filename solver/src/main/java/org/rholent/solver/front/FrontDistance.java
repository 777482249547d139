package org.rholent.solver.front;

import java.util.function.IntConsumer;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.parallel.Workers;

/**
 * The signed distance from any point to a front.
 *
 * <p>The sign comes from the angle-weighted normal of the face, edge or vertex that holds the nearest point. That is right
 * at sharp edges too (Bærentzen and Aanæs, IEEE Trans. Vis. Comput. Graph. 11, 2005).
 */
final class FrontDistance {
    /** Whether the front encloses a volume. */
    final boolean isClosed;

    private final Front front;
    private final Workers workers;
    private final double[] shifts;
    private final TriangleTree tree;
    private final double[] normals;

    FrontDistance(Front front, Periodicity periodicity, FvMesh mesh) {
        this.front = front;
        workers = mesh.workers;
        isClosed = front.isClosed(mesh.emptyDirection);
        shifts = periodicity.shifts;
        tree = new TriangleTree(front, workers);
        normals = new double[3 * front.triangleCount()];
        updateNormals();
    }

    /** Follows the front's vertices after they have moved. */
    void refit() {
        tree.refit();
        updateNormals();
    }

    private void updateNormals() {
        workers.forEach(front.triangleCount(), (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                front.areaVector(triangle).unit().store(normals, triangle);
            }
        });
    }

    Vec3 normal(int triangle) {
        return Vec3.at(normals, triangle);
    }

    /** Looks for the foot of a point within a radius, and tells whether there is one. */
    boolean find(Vec3 point, double radiusSquared, Foot foot) {
        foot.reset(radiusSquared);
        for (int k = 0; k < shifts.length; k += 3) {
            tree.search(point.x() + shifts[k], point.y() + shifts[k + 1], point.z() + shifts[k + 2], foot);
        }
        return foot.triangle >= 0;
    }

    /** Tells of all triangles within a radius of a point, and of some more. Periodic images are the caller's matter. */
    void collectNear(Vec3 point, double radius, IntConsumer found) {
        tree.collectNear(1, point, radius, found);
    }

    /** False only if the front is nowhere within a radius of point {@code index}. */
    boolean mayReach(double[] points, int index, double radius) {
        for (int k = 0; k < shifts.length; k += 3) {
            if (tree.mayReach(
                    1,
                    points[3 * index] + shifts[k],
                    points[3 * index + 1] + shifts[k + 1],
                    points[3 * index + 2] + shifts[k + 2],
                    radius * radius)) {
                return true;
            }
        }
        return false;
    }

    /** The signed distance to a point, however far it is. The front must have a triangle. */
    double at(Vec3 point, Foot foot) {
        find(point, Double.POSITIVE_INFINITY, foot);
        return signed(foot);
    }

    /** The signed distance of the point whose foot was found. */
    double signed(Foot foot) {
        double distance = Math.sqrt(foot.distanceSquared);
        return side(foot) < 0 ? -distance : distance;
    }

    private double side(Foot foot) {
        Vec3 offset = foot.offset();
        double side = offset.dot(normal(foot.triangle));
        for (int i = 0; i < 3; i++) {
            if (foot.weights[i] == 1) {
                return sideAtVertex(front.triangles[3 * foot.triangle + i], offset);
            }
        }
        for (int i = 0; i < 3; i++) {
            int twin = front.twin[Front.next(3 * foot.triangle + i)];
            if (foot.weights[i] == 0 && twin >= 0) {
                return side + offset.dot(normal(twin / 3));
            }
        }
        return side;
    }

    private double sideAtVertex(int vertex, Vec3 offset) {
        int first = front.star.start[vertex];
        int end = front.star.start[vertex + 1];
        int above = 0;
        for (int k = first; k < end; k++) {
            above += offset.dot(normal(front.star.members[k] / 3)) >= 0 ? 1 : 0;
        }
        // The angles cost much, and matter only where the triangles disagree.
        if (above == 0 || above == end - first) {
            return above - 0.5;
        }
        double side = 0;
        for (int k = first; k < end; k++) {
            int corner = front.star.members[k];
            Vec3 ahead = front.corner(Front.next(corner)).minus(front.vertex(vertex));
            Vec3 behind = front.corner(Front.previous(corner)).minus(front.vertex(vertex));
            side += Math.atan2(ahead.cross(behind).length(), ahead.dot(behind)) * offset.dot(normal(corner / 3));
        }
        return side;
    }
}

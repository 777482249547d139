package org.rholent.solver.front;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.rholent.solver.fv.Vec3;

/**
 * Merges the ends of short edges, which removes the slivers that marching tetrahedra leave near mesh points. A merge keeps
 * the topology (Dey, Edelsbrunner, Guha and Nekhayev, Publ. Inst. Math. 66, 1999), folds no triangle, and places the new
 * vertex so that the volume behind the front stays the same.
 */
final class Regularizer {
    /** In cell sizes: the length below which an edge goes. */
    private static final double SHORT = 0.3;

    /** The cosine of the angle by which a triangle may lean from its star after a merge. */
    private static final double UPRIGHT = 0.5;

    private static final int MOST_ROUNDS = 12;

    private final Front front;
    private final Sites sites;
    private final double[] wallNormals;
    private final boolean[] onRim;

    /** By vertex: whether a merge of this round has changed its star. */
    private final boolean[] touched;

    private final int[] mergedInto;

    private Regularizer(Front front, MeshSearch search) {
        this.front = front;
        sites = new Sites(search, front.vertices);
        onRim = front.rimVertices();
        wallNormals = sites.wallNormals(onRim);
        touched = new boolean[onRim.length];
        mergedInto = IntStream.range(0, onRim.length).toArray();
    }

    /** May move the vertices of the given front. */
    static Front apply(Front raw, MeshSearch search) {
        Front front = raw;
        for (int round = 0, before = -1; round < MOST_ROUNDS && front.vertexCount() != before; round++) {
            before = front.vertexCount();
            front = new Regularizer(front, search).mergeOnce();
        }
        return front;
    }

    private Front mergeOnce() {
        IntStream.range(0, front.twin.length)
                .filter(edge -> front.twin[edge] < edge)
                .filter(edge -> length(edge) < SHORT * sites.size(front.triangles[edge]))
                .boxed()
                .sorted(Comparator.comparingDouble(this::length))
                .forEachOrdered(this::tryMerge);
        return Front.withoutCollapsed(
                front.vertices,
                Arrays.stream(front.triangles).map(v -> mergedInto[v]).toArray());
    }

    private double length(int edge) {
        return front.corner(Front.next(edge)).minus(front.corner(edge)).length();
    }

    private void tryMerge(int edge) {
        int a = front.triangles[edge];
        int b = front.triangles[Front.next(edge)];
        boolean alongRim = front.twin[edge] < 0;
        if (touched[a] || touched[b] || (!alongRim && onRim[a] && onRim[b])) {
            return;
        }
        int outer = onRim[a] ? a : b;
        Vec3 wall = Vec3.at(wallNormals, outer);
        if ((onRim[a] && !FrontSmoother.slides(front, a, wall))
                || (onRim[b] && !FrontSmoother.slides(front, b, wall))) {
            return;
        }
        int[] corners = IntStream.concat(cornersAt(a), cornersAt(b)).toArray();
        int[] around = neighbours(corners);
        // Both lists hold a and b. The ends may share no other neighbour than the tips of the edge's triangles.
        int shared = neighbours(cornersAt(a).toArray()).length
                + neighbours(cornersAt(b).toArray()).length
                - around.length;
        if (shared != (alongRim ? 3 : 4) || around.length == shared) {
            return;
        }
        Vec3 middle =
                onRim[a] == onRim[b] ? front.vertex(a).plus(front.vertex(b)).times(0.5) : front.vertex(outer);
        Vec3 area = Vec3.ZERO;
        double cones = 0;
        for (int corner : corners) {
            area = area.plus(areaAfter(corner, middle, a, b));
            cones += front.corner(corner).minus(middle).dot(front.areaVector(corner / 3));
        }
        Vec3 lift = area.without(wall).unit();
        double height = cones / lift.dot(area);
        Vec3 merged = middle.plus(height, lift);
        if (Math.abs(height) <= length(edge) && staysUpright(corners, merged, a, b, area.unit())) {
            merged.store(front.vertices, a);
            mergedInto[b] = a;
            Arrays.stream(around).forEach(vertex -> touched[vertex] = true);
        }
    }

    private boolean staysUpright(int[] corners, Vec3 merged, int a, int b, Vec3 normal) {
        return Arrays.stream(corners)
                .mapToObj(corner -> areaAfter(corner, merged, a, b))
                .allMatch(area -> area.dot(normal) >= UPRIGHT * area.length());
    }

    /** The area vector of a corner's triangle once a and b have met at a position; zero if it holds both. */
    private Vec3 areaAfter(int corner, Vec3 merged, int a, int b) {
        int next = front.triangles[Front.next(corner)];
        int previous = front.triangles[Front.previous(corner)];
        if (next == a || next == b || previous == a || previous == b) {
            return Vec3.ZERO;
        }
        return front.vertex(next)
                .minus(merged)
                .cross(front.vertex(previous).minus(merged))
                .times(0.5);
    }

    private IntStream cornersAt(int vertex) {
        return Arrays.stream(front.star.members, front.star.start[vertex], front.star.start[vertex + 1]);
    }

    /** All vertices of the corners' triangles. */
    private int[] neighbours(int[] corners) {
        SmallSet vertices = new SmallSet();
        for (int corner : corners) {
            vertices.add(front.triangles[corner]);
            vertices.add(front.triangles[Front.next(corner)]);
            vertices.add(front.triangles[Front.previous(corner)]);
        }
        return vertices.toArray();
    }
}

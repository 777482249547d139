package org.rholent.solver.front;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.linear.Groups;
import org.rholent.solver.meshing.DisjointSets;

/**
 * The triangles of the interface, with normals that point to positive distance. Vertices move; the connectivity stays.
 *
 * <p>Corner 3t + i is vertex i of triangle t. It also names the edge from that vertex to the triangle's next one.
 */
public final class Front {
    final double[] vertices;
    final int[] triangles;

    /** The corners at each vertex. */
    final Groups star;

    /** By corner: the same edge as the triangle across it has it, or −1 on the rim. */
    final int[] twin;

    /** The vertices of each connected body. */
    final Groups bodies;

    Front(double[] vertices, int[] triangles) {
        this.vertices = vertices;
        this.triangles = triangles;
        star = new Groups(triangles, vertexCount());
        twin = new int[triangles.length];
        Arrays.setAll(twin, corner -> findEdge(triangles[next(corner)], triangles[corner]));
        bodies = findBodies();
    }

    /** Leaves out the triangles that name a vertex twice, and the vertices that none uses; the others keep their order. */
    static Front withoutCollapsed(double[] points, int[] all) {
        int[] kept = IntStream.range(0, all.length / 3)
                .filter(t -> all[3 * t] != all[3 * t + 1]
                        && all[3 * t] != all[3 * t + 2]
                        && all[3 * t + 1] != all[3 * t + 2])
                .flatMap(t -> Arrays.stream(all, 3 * t, 3 * t + 3))
                .toArray();
        int[] used = Arrays.stream(kept).sorted().distinct().toArray();
        double[] vertices = new double[3 * used.length];
        Arrays.setAll(vertices, k -> points[3 * used[k / 3] + k % 3]);
        Arrays.setAll(kept, corner -> Arrays.binarySearch(used, kept[corner]));
        return new Front(vertices, kept);
    }

    static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }

    static int previous(int corner) {
        return corner % 3 == 0 ? corner + 2 : corner - 1;
    }

    public int vertexCount() {
        return vertices.length / 3;
    }

    public int triangleCount() {
        return triangles.length / 3;
    }

    public int bodyCount() {
        return bodies.start.length - 1;
    }

    /** The edges that do not join exactly two triangles, the rims of a 2D ribbon aside; none on a closed manifold. */
    public int unpairedEdges(Vec3 emptyDirection) {
        return (int) IntStream.range(0, twin.length)
                .filter(corner -> twin[corner] < 0 ? isOpenAt(corner, emptyDirection) : twin[twin[corner]] != corner)
                .count();
    }

    public Vec3 vertex(int index) {
        return Vec3.at(vertices, index);
    }

    Vec3 corner(int corner) {
        return vertex(triangles[corner]);
    }

    /** A triangle's normal times its area. */
    Vec3 areaVector(int triangle) {
        Vec3 first = corner(3 * triangle);
        return corner(3 * triangle + 1)
                .minus(first)
                .cross(corner(3 * triangle + 2).minus(first))
                .times(0.5);
    }

    Vec3 centroid(int triangle) {
        return corner(3 * triangle)
                .plus(corner(3 * triangle + 1))
                .plus(corner(3 * triangle + 2))
                .times(1.0 / 3);
    }

    public double area() {
        double area = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            area += areaVector(triangle).length();
        }
        return area;
    }

    /**
     * The enclosed volume by the divergence theorem, V = ⅓ Σ x·S; negative if the normals point inwards. A 2D front is a
     * ribbon without lids, so there it is ½ Σ x·S with x taken in the plane.
     */
    public double volume(Vec3 emptyDirection) {
        double sum = 0;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            sum += coneVolume(triangle, vertex(0), emptyDirection);
        }
        return sum;
    }

    /** One triangle's term of {@link #volume}, with x counted from the apex. */
    double coneVolume(int triangle, Vec3 apex, Vec3 emptyDirection) {
        return centroid(triangle).minus(apex).without(emptyDirection).dot(areaVector(triangle))
                / (emptyDirection.dot(emptyDirection) > 0 ? 2 : 3);
    }

    /** Whether the front encloses a volume: it has no rim, except in the two empty planes of a 2D mesh. */
    boolean isClosed(Vec3 emptyDirection) {
        return IntStream.range(0, twin.length).noneMatch(corner -> isOpenAt(corner, emptyDirection));
    }

    /** Whether a corner's edge is part of a rim that {@link #isClosed} counts. */
    boolean isOpenAt(int corner, Vec3 emptyDirection) {
        return twin[corner] < 0
                && (emptyDirection.length() == 0
                        || Math.abs(corner(next(corner))
                                        .minus(corner(corner))
                                        .unit()
                                        .dot(emptyDirection))
                                > 0.01);
    }

    /** By vertex: whether an edge with only one triangle starts there. */
    boolean[] rimVertices() {
        boolean[] onRim = new boolean[vertexCount()];
        for (int corner = 0; corner < twin.length; corner++) {
            onRim[triangles[corner]] |= twin[corner] < 0;
        }
        return onRim;
    }

    /** The longest way that a vertex has gone since it stood at the given coordinates. */
    double farthestFrom(double[] before) {
        double squared = 0;
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            Vec3 way = vertex(vertex).minus(Vec3.at(before, vertex));
            squared = Math.max(squared, way.dot(way));
        }
        return Math.sqrt(squared);
    }

    public TriSurface toSurface() {
        return new TriSurface(vertices.clone(), triangles.clone());
    }

    /** The corner whose edge runs from one vertex to another, or −1. */
    private int findEdge(int from, int to) {
        for (int k = star.start[from]; k < star.start[from + 1]; k++) {
            if (triangles[next(star.members[k])] == to) {
                return star.members[k];
            }
        }
        return -1;
    }

    private Groups findBodies() {
        DisjointSets sets = new DisjointSets(vertexCount());
        for (int corner = 0; corner < triangles.length; corner++) {
            sets.join(triangles[corner], triangles[next(corner)]);
        }
        return new Groups(sets.numbered(), sets.count());
    }
}

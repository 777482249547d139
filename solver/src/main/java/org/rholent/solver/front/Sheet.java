package org.rholent.solver.front;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.rholent.solver.fv.Vec3;

/**
 * A front whose rim slides on the patches. Vertices that must move as one, the two of a ribbon and those on either side of
 * a seam, share a <em>knot</em>: the lowest of their numbers, under which arrays by knot hold their common value.
 */
final class Sheet {
    /** Walls whose normals differ by more than about 25° form a corner. */
    private static final double CORNER_SINE = 0.42;

    /** A front that grazes a wall would have to slide very far to move along its normal; this bounds the factor at 2. */
    private static final double LEAST_SQUARED_SINE = 0.25;

    final PlacedFront placed;
    final Front front;
    final Layer layer;

    /** By vertex. */
    final int[] knot;

    /** The edges of the rim that end on a patch or on the axis. */
    final int[] rim;

    /** By place in {@link #rim}. */
    final Walls.Contact[] contacts;

    /** By knot. */
    final boolean[] onRim;

    private final Nodes nodes;
    private final Walls walls;

    /** By knot: the normal of its wall and, in a corner, the part of the other wall's that is at right angles to it. */
    private final double[] wallNormals;

    /** By vertex. */
    private double[] spacings;

    Sheet(PlacedFront placed, Nodes nodes, Walls walls) {
        this.placed = placed;
        this.nodes = nodes;
        this.walls = walls;
        front = placed.front;
        layer = nodes.layer;
        knot = IntStream.range(0, front.vertexCount())
                .map(vertex -> placed.joinedVertex[layer.exists() ? vertex & ~1 : vertex])
                .toArray();
        rim = IntStream.range(0, front.twin.length)
                .filter(edge -> placed.joined.twin[edge] < 0 && (!layer.exists() || knotAt(edge) == knotAfter(edge)))
                .toArray();
        onRim = new boolean[knot.length];
        for (int edge : rim) {
            onRim[knotAt(edge)] = true;
            onRim[knotAfter(edge)] = true;
        }
        contacts = new Walls.Contact[rim.length];
        wallNormals = new double[6 * knot.length];
        spacings = sampleSpacings();
        findContacts();
    }

    int knotAt(int corner) {
        return knot[front.triangles[corner]];
    }

    int knotAfter(int corner) {
        return knotAt(Front.next(corner));
    }

    /** Where a vertex stands; in a layer, in its middle plane. */
    Vec3 position(int vertex) {
        return layer.middle(front.vertex(vertex));
    }

    double spacing(int vertex) {
        return spacings[vertex];
    }

    /** Follows the vertices after they have moved. */
    void refit() {
        placed.refit();
        spacings = sampleSpacings();
    }

    private double[] sampleSpacings() {
        return placed.sites.sample(1, (vertex, cell, result, index) -> result[index] = nodes.spacing[cell]);
    }

    private void findContacts() {
        Arrays.fill(wallNormals, 0);
        Foot foot = new Foot();
        for (int i = 0; i < rim.length; i++) {
            contacts[i] = walls.nearest(front.corner(rim[i]).plus(0.5, placed.ahead(rim[i])), foot);
            addWall(knotAt(rim[i]), contacts[i].normal());
            addWall(knotAfter(rim[i]), contacts[i].normal());
        }
    }

    private void addWall(int at, Vec3 normal) {
        Vec3 first = Vec3.at(wallNormals, 2 * at);
        if (first.length() == 0) {
            normal.store(wallNormals, 2 * at);
        } else if (normal.without(first).length() > CORNER_SINE) {
            normal.without(first).unit().store(wallNormals, 2 * at + 1);
        }
    }

    /** The part of a vector that keeps a knot on its walls. */
    Vec3 alongWalls(int at, Vec3 vector) {
        return onRim[at]
                ? vector.without(Vec3.at(wallNormals, 2 * at)).without(Vec3.at(wallNormals, 2 * at + 1))
                : vector;
    }

    /** The same, but a knot may go out through them. */
    Vec3 notFromWalls(int at, Vec3 vector) {
        Vec3 allowed = vector;
        for (int k = 2 * at; onRim[at] && k <= 2 * at + 1; k++) {
            Vec3 normal = Vec3.at(wallNormals, k);
            allowed = allowed.plus(-Math.min(0, allowed.dot(normal)), normal);
        }
        return allowed;
    }

    /** By knot: the unit normal. */
    double[] normals() {
        double[] normals = new double[3 * knot.length];
        for (int triangle = 0; triangle < front.triangleCount(); triangle++) {
            Vec3 area = front.areaVector(triangle);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                area.addTo(normals, knotAt(corner));
            }
        }
        for (int at = 0; at < knot.length; at++) {
            Vec3.at(normals, at).without(layer.across).unit().store(normals, at);
        }
        return normals;
    }

    /** By triangle. */
    double[] areas() {
        double[] areas = new double[front.triangleCount()];
        Arrays.setAll(areas, triangle -> front.areaVector(triangle).length());
        return areas;
    }

    /** By knot: the sum of a third of each of its triangles' values. */
    double[] gather(double[] byTriangle) {
        double[] sums = new double[knot.length];
        for (int corner = 0; corner < front.triangles.length; corner++) {
            sums[knotAt(corner)] += byTriangle[corner / 3] / 3;
        }
        return sums;
    }

    /** The mean of a value by knot over a triangle. */
    double mean(double[] byKnot, int triangle) {
        return (byKnot[knotAt(3 * triangle)] + byKnot[knotAt(3 * triangle + 1)] + byKnot[knotAt(3 * triangle + 2)]) / 3;
    }

    /** Moves the surface along its normal by heights given by knot. The rim gets there along its walls. */
    void raise(double[] heights) {
        double[] moves = normals();
        for (int at = 0; at < knot.length; at++) {
            Vec3 direction = alongWalls(at, Vec3.at(moves, at));
            direction
                    .times(heights[at] / Math.max(LEAST_SQUARED_SINE, direction.dot(direction)))
                    .store(moves, at);
        }
        move(moves);
    }

    /** Moves the vertices by vectors given by knot, and brings back a rim that has come off its walls. Spoils the array. */
    void move(double[] moves) {
        Foot foot = new Foot();
        for (int at = 0; at < knot.length; at++) {
            if (onRim[at]) {
                walls.nearest(front.vertex(at).plus(Vec3.at(moves, at)), foot)
                        .way()
                        .addTo(moves, at);
            }
        }
        for (int vertex = 0; vertex < knot.length; vertex++) {
            layer.place(vertex, front.vertex(vertex).plus(Vec3.at(moves, knot[vertex])))
                    .store(front.vertices, vertex);
        }
        findContacts();
    }
}

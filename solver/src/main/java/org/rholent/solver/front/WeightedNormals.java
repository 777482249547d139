package org.rholent.solver.front;

import org.rholent.solver.fv.Vec3;

/** Vertex normals as weighted sums over the triangles at the vertex, whose edges from it are a and b. */
enum WeightedNormals implements NormalCalculator {
    /** Σ a × b. */
    AREA,

    /** Σ a × b/(|a|²|b|²), which is exact on a sphere (Max, J. Graph. Tools 4, 1999). */
    SINE_OVER_EDGES,

    /** The unit normals, each over the distance to its triangle's centroid. */
    INVERSE_DISTANCE,

    /** The normals of the edges, each over its length. An edge weighs each of its triangles by the other's area. */
    INVERSE_EDGES;

    @Override
    public Vec3 at(PlacedFront placed, int vertex) {
        Vec3 empty = placed.search.mesh.emptyDirection;
        if (this == SINE_OVER_EDGES && empty.length() > 0) {
            return ofCircle(placed, vertex, empty);
        }
        Vec3 sum = Vec3.ZERO;
        for (int k = placed.starStart(vertex); k < placed.starEnd(vertex); k++) {
            int corner = placed.joined.star.members[k];
            Vec3 a = placed.ahead(corner);
            Vec3 b = placed.behind(corner);
            Vec3 area = a.cross(b);
            if (area.length() > 0) {
                double weight =
                        switch (this) {
                            case AREA -> 1;
                            case SINE_OVER_EDGES -> 1 / (a.dot(a) * b.dot(b));
                            case INVERSE_DISTANCE ->
                                1 / (area.length() * a.plus(b).length());
                            case INVERSE_EDGES ->
                                (share(placed, corner) / a.length()
                                                + share(placed, Front.previous(corner)) / b.length())
                                        / area.length();
                        };
                sum = sum.plus(weight, area);
            }
        }
        return sum;
    }

    /**
     * Max's normal of a curve, which is exact on a circle: at right angles to a/|a|² − b/|b|², with a and b the neighbours
     * that lie farthest along the curve on either side. At an end of the curve it is the area-weighted one.
     */
    private static Vec3 ofCircle(PlacedFront placed, int vertex, Vec3 empty) {
        Vec3 rough = AREA.at(placed, vertex);
        Vec3 tangent = empty.cross(rough);
        Vec3 a = Vec3.ZERO;
        Vec3 b = Vec3.ZERO;
        for (int k = 2 * placed.starStart(vertex); k < 2 * placed.starEnd(vertex); k++) {
            int corner = placed.joined.star.members[k / 2];
            Vec3 edge = (k % 2 == 0 ? placed.ahead(corner) : placed.behind(corner)).without(empty);
            a = edge.dot(tangent) > a.dot(tangent) ? edge : a;
            b = edge.dot(tangent) < b.dot(tangent) ? edge : b;
        }
        return a.length() == 0 || b.length() == 0
                ? rough
                : a.times(1 / a.dot(a)).plus(-1 / b.dot(b), b).cross(empty);
    }

    /** A triangle's share in the normal of one of its edges. On the rim its mirror image has the other half. */
    private static double share(PlacedFront placed, int edge) {
        int twin = placed.joined.twin[edge];
        if (twin < 0) {
            return 0.5;
        }
        double other = placed.front.areaVector(twin / 3).length();
        return other / (other + placed.front.areaVector(edge / 3).length());
    }
}

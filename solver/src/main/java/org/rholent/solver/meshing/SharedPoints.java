package org.rholent.solver.meshing;

import java.util.HashMap;
import java.util.Map;

/** Finds the points that blocks share, and those that fall together on a collapsed edge or side. */
final class SharedPoints {
    /** Points this close, as a share of the block's size or its distance from the origin, are one. */
    private static final double COINCIDENT = 1e-14;

    /** The two blocks' versions of a point may differ by this share of their side's shortest cell edge. */
    private static final double MISMATCH = Math.sqrt(0.1);

    private final double[] points;
    private final DisjointSets same;

    private SharedPoints(double[] points) {
        this.points = points;
        this.same = new DisjointSets(points.length / 3);
    }

    /** The mesh's number for each of the blocks' points. A shared point is counted where it first appears. */
    static int[] number(BlockLayout layout, double[] points) {
        SharedPoints shared = new SharedPoints(points);
        Map<Side, Double> shortestEdges = new HashMap<>();
        for (Block block : layout.blocks()) {
            for (int number = 0; number < Hex.SIDES.length; number++) {
                Side side = new Side(block, number);
                shortestEdges.put(side, shared.collapse(side, layout.vertices()));
            }
        }
        for (Joint joint : layout.joints()) {
            shared.glue(joint, shortestEdges.getOrDefault(joint.lower(), 0.0));
        }
        return shared.same.numbered();
    }

    /** Merges the coincident neighbours on a side, and returns the least distance between the others. */
    private double collapse(Side side, Vertices vertices) {
        double size = 0;
        for (int corner = 0; corner < Hex.CORNERS.length; corner++) {
            Vec position = vertices.position(side.block().vertex(corner));
            size = Math.max(size, position.length());
            size = Math.max(
                    size, position.distanceTo(vertices.position(side.block().vertex(0))));
        }
        Side.Grid grid = side.grid();
        double shortest = Double.POSITIVE_INFINITY;
        for (int v = 0; v <= grid.vCells(); v++) {
            for (int u = 0; u <= grid.uCells(); u++) {
                if (u > 0) {
                    shortest = Math.min(shortest, gap(grid.point(u, v), grid.point(u - 1, v), COINCIDENT * size));
                }
                if (v > 0) {
                    shortest = Math.min(shortest, gap(grid.point(u, v), grid.point(u, v - 1), COINCIDENT * size));
                }
            }
        }
        return shortest;
    }

    private double gap(int a, int b, double tolerance) {
        double distance = distance(a, b);
        if (distance >= tolerance) {
            return distance;
        }
        same.join(a, b);
        return Double.POSITIVE_INFINITY;
    }

    private void glue(Joint joint, double shortestEdge) {
        for (int v = 0; v <= joint.lowerGrid().vCells(); v++) {
            for (int u = 0; u <= joint.lowerGrid().uCells(); u++) {
                int lower = joint.lowerGrid().point(u, v);
                int upper = joint.upperGrid().point(u, v);
                if (distance(lower, upper) >= MISMATCH * shortestEdge) {
                    throw joint.upper()
                            .block()
                            .error("the points on the side "
                                    + Side.describe(joint.upper().vertices())
                                    + " miss those of the block on line "
                                    + joint.lower().block().line() + "; grade the shared edges alike");
                }
                same.join(lower, upper);
            }
        }
    }

    private double distance(int a, int b) {
        return Vec.at(points, a).distanceTo(Vec.at(points, b));
    }
}

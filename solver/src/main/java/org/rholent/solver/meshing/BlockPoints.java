package org.rholent.solver.meshing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Places a block's points by OpenFOAM's blend of its twelve edges:
 *
 * <pre>x = ⅓ Σ_e w_e L_e + Σ_e w_e (C_e − L_e)</pre>
 *
 * L_e and C_e are the points with the same index on edge e's chord and on its curve. A corner weighs the product of how
 * near to it those points are along its three edges; w_e is the sum for e's two corners, scaled so that the four
 * parallel edges add up to 1.
 */
final class BlockPoints {
    /** The edge along each axis that meets each corner. */
    private static final int[][] CORNER_EDGES = new int[8][3];

    static {
        for (int edge = 0; edge < Hex.EDGES.length; edge++) {
            for (int corner : Hex.EDGES[edge]) {
                CORNER_EDGES[corner][edge / 4] = edge;
            }
        }
    }

    private final Block block;
    private final double[][] fractions = new double[12][];
    private final double[][] chords = new double[12][];
    private final double[][] bulges = new double[12][];
    private final double[] weights = new double[12];
    private boolean curved;

    private BlockPoints(Block block, Vertices vertices, CurvedEdges edges) {
        this.block = block;
        for (int edge = 0; edge < Hex.EDGES.length; edge++) {
            int start = block.vertex(Hex.EDGES[edge][0]);
            int end = block.vertex(Hex.EDGES[edge][1]);
            Curve forward = edges.between(start, end);
            Curve backward = forward == null ? edges.between(end, start) : null;
            divide(edge, vertices.position(start), vertices.position(end), forward, backward);
        }
    }

    /** Writes the block's points into the array for all blocks. */
    static void place(Block block, Vertices vertices, CurvedEdges edges, double[] points) {
        BlockPoints blend = new BlockPoints(block, vertices, edges);
        int[] index = new int[3];
        for (index[2] = 0; index[2] <= block.cells(2); index[2]++) {
            for (index[1] = 0; index[1] <= block.cells(1); index[1]++) {
                for (index[0] = 0; index[0] <= block.cells(0); index[0]++) {
                    blend.weigh(index);
                    blend.sum(index, points);
                }
            }
        }
        for (int corner = 0; corner < Hex.CORNERS.length; corner++) {
            int[] at = Hex.CORNERS[corner];
            int point = block.point(at[0] * block.cells(0), at[1] * block.cells(1), at[2] * block.cells(2));
            vertices.position(block.vertex(corner)).store(points, point);
        }
    }

    private void divide(int edge, Vec start, Vec end, @Nullable Curve forward, @Nullable Curve backward) {
        int n = block.cells(edge / 4);
        Curve curve = backward != null ? backward : forward;
        double[] along = (backward != null ? block.grading(edge).reversed() : block.grading(edge)).fractions(n);
        curved |= curve != null;
        fractions[edge] = new double[n + 1];
        chords[edge] = new double[3 * (n + 1)];
        bulges[edge] = new double[3 * (n + 1)];
        for (int i = 0; i <= n; i++) {
            double t = along[backward != null ? n - i : i];
            fractions[edge][i] = backward != null ? 1 - t : t;
            Vec onChord = start.towards(end, fractions[edge][i]);
            onChord.store(chords[edge], i);
            if (curve != null && i > 0 && i < n) {
                curve.at(t).minus(onChord).store(bulges[edge], i);
            }
        }
    }

    /**
     * The order of the factors here, and of the terms in {@link #sum}, gives OpenFOAM's very bits. That decides on which
     * side of a box a point falls when the box's bounds lie on grid lines.
     */
    private void weigh(int[] index) {
        Arrays.fill(weights, 0);
        for (int corner = 0; corner < Hex.CORNERS.length; corner++) {
            double x = nearness(corner, 0, index);
            double y = nearness(corner, 1, index);
            double z = nearness(corner, 2, index);
            weights[CORNER_EDGES[corner][0]] += x * y * z;
            weights[CORNER_EDGES[corner][1]] += y * x * z;
            weights[CORNER_EDGES[corner][2]] += z * x * y;
        }
        for (int first = 0; first < weights.length; first += 4) {
            double total = weights[first] + weights[first + 1] + weights[first + 2] + weights[first + 3];
            for (int edge = first; edge < first + 4; edge++) {
                weights[edge] /= total;
            }
        }
    }

    private double nearness(int corner, int axis, int[] index) {
        double fraction = fractions[CORNER_EDGES[corner][axis]][index[axis]];
        return Hex.CORNERS[corner][axis] == 1 ? fraction : 1 - fraction;
    }

    private void sum(int[] index, double[] points) {
        int point = block.point(index[0], index[1], index[2]);
        for (int component = 0; component < 3; component++) {
            double straight = blend(chords, index, component) / 3;
            points[3 * point + component] = curved ? straight + blend(bulges, index, component) : straight;
        }
    }

    private double blend(double[][] alongEdges, int[] index, int component) {
        double sum = 0;
        for (int edge = 0; edge < weights.length; edge++) {
            sum += weights[edge] * alongEdges[edge][3 * index[edge / 4] + component];
        }
        return sum;
    }
}

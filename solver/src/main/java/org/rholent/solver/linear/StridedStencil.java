package org.rholent.solver.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The stencil of a block of hexahedra, in which row i has its neighbours at i ± 1, i ± line and i ± plane. It needs no
 * column numbers, and holds each weight once, with the lower row.
 *
 * <p>Near the ends of a block some neighbours must not be read. A kernel's range is cut into pieces there, and in those it
 * takes a zero weight, from the padding before the first row, with the row's own value.
 */
final class StridedStencil implements Stencil {
    /** Per row: the weights towards i + 1, i + line and i + plane, and the inverse of the diagonal. */
    private static final int ROW = 4;

    /** With fewer of the edges at the three strides, the remainder would cost more than the strides save. */
    private static final double LEAST_SHARE = 0.9;

    private static final int SAMPLES = 4001;

    private final int size;
    private final int line;
    private final int plane;
    private final double[] diagonal;

    /** Row i starts at {@code ROW * (plane + i)}. */
    private final double[] entries;

    /** By row and stride: the edge, or −1. */
    private final int[] edges;

    private StridedStencil(int line, int plane, double[] diagonal) {
        this.line = line;
        this.plane = plane;
        this.diagonal = diagonal;
        size = diagonal.length;
        entries = new double[ROW * (plane + size)];
        edges = new int[3 * size];
        Arrays.fill(edges, -1);
    }

    /** Null unless nearly all edges span one of three strides, of which the least is 1. In 2D the plane is the line. */
    static @Nullable Stencil ifRegular(Graph graph, double[] diagonal) {
        Map<Integer, Integer> counts = new TreeMap<>();
        int total = 0;
        for (int sample = 0; sample < SAMPLES && graph.size > 0; sample++) {
            // A multiplier without a common factor with the mesh's sides.
            int row = (int) (sample * 2_147_483_647L % graph.size);
            for (int k = graph.start[row]; k < graph.start[row + 1]; k++) {
                int other = graph.across(graph.incident[k], row);
                if (other < graph.size) {
                    counts.merge(Math.abs(other - row), 1, Integer::sum);
                    total++;
                }
            }
        }
        int[] strides = counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(3)
                .mapToInt(Map.Entry::getKey)
                .sorted()
                .toArray();
        int regular = Arrays.stream(strides)
                .map(stride -> counts.getOrDefault(stride, 0))
                .sum();
        return strides.length < 2 || strides[0] != 1 || regular < LEAST_SHARE * total
                ? null
                : new StridedStencil(strides[1], strides[strides.length - 1], diagonal);
    }

    @Override
    public boolean take(int edge, int low, int high) {
        int stride = high - low;
        int direction = stride == 1 ? 0 : stride == line ? 1 : stride == plane ? 2 : -1;
        if (direction < 0 || edges[3 * low + direction] >= 0) {
            return false;
        }
        edges[3 * low + direction] = edge;
        return true;
    }

    @Override
    public void load(double[] weights, int from, int to) {
        for (int row = from; row < to; row++) {
            int k = ROW * (plane + row);
            entries[k] = weight(weights, row, 0);
            entries[k + 1] = weight(weights, row, 1);
            entries[k + 2] = weight(weights, row, 2);
            // Another thread may not have loaded the rows before this block yet.
            double below = row - plane >= from
                    ? entries[k - ROW] + entries[k - ROW * line + 1] + entries[k - ROW * plane + 2]
                    : weight(weights, row - 1, 0) + weight(weights, row - line, 1) + weight(weights, row - plane, 2);
            diagonal[row] += below + (entries[k] + entries[k + 1] + entries[k + 2]);
            entries[k + 3] = 1 / diagonal[row];
        }
    }

    private double weight(double[] weights, int row, int direction) {
        int edge = row < 0 ? -1 : edges[3 * row + direction];
        return edge < 0 ? 0 : weights[edge];
    }

    /** The stride if the row has a neighbour that far below it; else 0. */
    private static int below(int row, int stride) {
        return row >= stride ? stride : 0;
    }

    private int above(int row, int stride) {
        return row + stride < size ? stride : 0;
    }

    /** The next row, up to {@code to}, at which a stride starts or ceases to leave the rows from {@code first} up to {@code end}. */
    private int nextCut(int row, int to, int first, int end) {
        int cut = firstAfter(row, to, first + 1);
        cut = firstAfter(row, firstAfter(row, cut, first + line), first + plane);
        cut = firstAfter(row, firstAfter(row, cut, end - line), end - plane);
        return firstAfter(row, cut, end - 1);
    }

    private static int firstAfter(int row, int cut, int other) {
        return other > row && other < cut ? other : cut;
    }

    @Override
    public double multiply(double[] x, double[] y, int from, int to) {
        double dot = 0;
        for (int start = from, end; start < to; start = end) {
            end = nextCut(start, to, 0, size);
            dot += multiplyPiece(x, y, start, end);
        }
        return dot;
    }

    private double multiplyPiece(double[] x, double[] y, int from, int to) {
        double[] w = entries;
        int own = ROW * plane;
        int lineBack = own - ROW * line + 1;
        int south = below(from, line);
        int down = below(from, plane);
        int east = above(from, 1);
        int north = above(from, line);
        int up = above(from, plane);
        double fromWest = from == 0 ? 0 : w[own + ROW * (from - 1)] * x[from - 1];
        double dot = 0;
        for (int i = from; i < to; i++) {
            int k = ROW * i;
            double here = x[i];
            double eastward = w[k + own];
            double lower = fromWest + w[k + lineBack] * x[i - south] + w[k + 2] * x[i - down];
            double upper = eastward * x[i + east] + w[k + own + 1] * x[i + north] + w[k + own + 2] * x[i + up];
            double value = diagonal[i] * here - (lower + upper);
            fromWest = eastward * here;
            y[i] = value;
            dot += value * here;
        }
        return dot;
    }

    @Override
    public void sweepForward(double[] b, double[] x, int from, int to) {
        int lineEnd = Math.min(to, from + line);
        int planeEnd = Math.min(to, from + plane);
        forwardPiece(b, x, from, lineEnd, 0);
        forwardPiece(b, x, lineEnd, planeEnd, lineEnd - from);
        forwardPiece(b, x, planeEnd, to, planeEnd - from);
    }

    /** The piece has {@code behind} rows of its block before it. */
    private void forwardPiece(double[] b, double[] x, int from, int to, int behind) {
        double[] w = entries;
        int own = ROW * plane;
        int south = behind >= line ? line : 0;
        int down = behind >= plane ? plane : 0;
        int lineBack = south > 0 ? own - ROW * line + 1 : -ROW * from;
        int planeBack = down > 0 ? 2 : -ROW * from;
        double westWeight = w[own + ROW * (from - 1)];
        double west = behind == 0 ? 0 : x[from - 1];
        for (int i = from; i < to; i++) {
            int k = ROW * i;
            double scale = w[k + own + 3];
            // The row just computed enters last, to keep the chain of waits short.
            west = (b[i] + w[k + lineBack] * x[i - south] + w[k + planeBack] * x[i - down]) * scale
                    + westWeight * scale * west;
            x[i] = west;
            westWeight = w[k + own];
        }
    }

    @Override
    public void residualAfterForward(double[] x, double[] residual, int from, int to) {
        for (int start = from, end; start < to; start = end) {
            end = nextCut(start, to, size, size);
            upperPiece(x, residual, start, end);
        }
        addFromBefore(x, residual, from, to, 1, 0);
        addFromBefore(x, residual, from, to, line, 1);
        addFromBefore(x, residual, from, to, plane, 2);
    }

    private void upperPiece(double[] x, double[] residual, int from, int to) {
        double[] w = entries;
        int own = ROW * plane;
        int east = above(from, 1);
        int north = above(from, line);
        int up = above(from, plane);
        for (int i = from; i < to; i++) {
            int k = ROW * i + own;
            residual[i] = w[k] * x[i + east] + w[k + 1] * x[i + north] + w[k + 2] * x[i + up];
        }
    }

    /** Adds the terms of the rows before a block. */
    private void addFromBefore(double[] x, double[] sums, int from, int to, int stride, int direction) {
        int back = ROW * (plane - stride) + direction;
        int end = Math.min(to, from + stride);
        for (int i = Math.max(from, stride); i < end; i++) {
            sums[i] += entries[ROW * i + back] * x[i - stride];
        }
    }

    @Override
    public double sweepBackward(double[] b, double[] x, double[] result, int from, int to) {
        int end = nextCut(from, nextCut(from, to, 0, size), size, to);
        // The later pieces come first.
        double later = end < to ? sweepBackward(b, x, result, end, to) : 0;
        return later + backwardPiece(b, x, result, from, end, to);
    }

    private double backwardPiece(double[] b, double[] x, double[] result, int from, int to, int blockEnd) {
        double[] w = entries;
        int own = ROW * plane;
        int lineBack = own - ROW * line + 1;
        int west = below(from, 1);
        int south = below(from, line);
        int down = below(from, plane);
        int north = above(from, line);
        int up = above(from, plane);
        double[] northern = from + line < blockEnd ? result : x;
        double[] upper = from + plane < blockEnd ? result : x;
        double east = to < blockEnd ? result[to] : to < size ? x[to] : 0;
        double eastWeight = w[own + ROW * (to - 1)];
        double dot = 0;
        for (int i = to - 1; i >= from; i--) {
            int k = ROW * i;
            double scale = w[k + own + 3];
            double westWeight = w[k + own - ROW];
            double old = westWeight * x[i - west] + w[k + lineBack] * x[i - south] + w[k + 2] * x[i - down];
            double fresh = result[i] + w[k + own + 2] * upper[i + up] + w[k + own + 1] * northern[i + north];
            east = (old + fresh) * scale + eastWeight * scale * east;
            result[i] = east;
            dot += east * b[i];
            eastWeight = westWeight;
        }
        return dot;
    }
}

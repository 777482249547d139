package org.rholent.solver.linear;

import java.util.Arrays;

/**
 * The symmetric matrix (Ax)_i = s_i x_i + Σ_j w_ij (x_i − x_j), stored for its product and for Gauss–Seidel sweeps.
 *
 * <p>Rows are cut into blocks, and each kernel works on one block. A row holds three entries below and three above the
 * diagonal at a fixed stride, so the kernels have no inner loop. Entries beyond those, and all that join two blocks or processes, are
 * the remainder, which the sweeps treat as Jacobi does. Blocks are thus independent within a sweep.
 */
final class LaplaceMatrix {
    private static final int WIDTH = 3;
    private static final int SMALLEST_BLOCK = 4096;
    private static final int MOST_BLOCKS = 64;

    final Graph graph;
    final int size;
    final int blockSize;

    /** w by edge. Call {@link #refresh} on every block after changing it. */
    final double[] weights;

    /** s by row. */
    final double[] sinks;

    final double[] diagonal;
    private final double[] inverseDiagonal;
    private final Band lower;
    private final Band upper;
    private final int[] remainderStart;
    private final int[] remainderRow;
    private final int[] remainderColumn;
    private final int[] remainderEdge;
    private final double[] remainderWeight;

    /** WIDTH entries per row. An unused one has weight 0 and its own row as column. */
    private static final class Band {
        final int[] column;
        final int[] edge;
        final double[] weight;

        Band(int size) {
            column = new int[WIDTH * size];
            edge = new int[WIDTH * size];
            weight = new double[WIDTH * size];
            Arrays.fill(edge, -1);
            Arrays.setAll(column, k -> k / WIDTH);
        }

        /** The row's first unused entry, or −1. */
        int vacancy(int row) {
            for (int k = WIDTH * row; k < WIDTH * (row + 1); k++) {
                if (edge[k] < 0) {
                    return k;
                }
            }
            return -1;
        }
    }

    LaplaceMatrix(Graph graph) {
        this.graph = graph;
        size = graph.size;
        blockSize = Math.max(SMALLEST_BLOCK, (size + MOST_BLOCKS - 1) / MOST_BLOCKS);
        weights = new double[graph.edgeCount()];
        sinks = new double[size];
        diagonal = new double[size];
        inverseDiagonal = new double[size];
        lower = new Band(size);
        upper = new Band(size);
        boolean[] banded = new boolean[graph.edgeCount()];
        int remainder = 0;
        for (int edge = 0; edge < banded.length; edge++) {
            banded[edge] = placeInBands(edge);
            remainder += banded[edge] ? 0 : Math.max(graph.first[edge], graph.second[edge]) < size ? 2 : 1;
        }
        remainderStart = new int[size / blockSize + 2];
        remainderRow = new int[remainder];
        remainderColumn = new int[remainder];
        remainderEdge = new int[remainder];
        remainderWeight = new double[remainder];
        int next = 0;
        for (int row = 0; row < size; row++) {
            for (int k = graph.start[row]; k < graph.start[row + 1]; k++) {
                int edge = graph.incident[k];
                if (!banded[edge]) {
                    remainderRow[next] = row;
                    remainderColumn[next] = graph.across(edge, row);
                    remainderEdge[next++] = edge;
                }
            }
            remainderStart[row / blockSize + 1] = next;
        }
    }

    private boolean placeInBands(int edge) {
        int low = Math.min(graph.first[edge], graph.second[edge]);
        int high = graph.across(edge, low);
        if (high >= size) {
            return false;
        }
        int above = upper.vacancy(low);
        int below = lower.vacancy(high);
        if (low / blockSize != high / blockSize || above < 0 || below < 0) {
            return false;
        }
        upper.column[above] = high;
        upper.edge[above] = edge;
        lower.column[below] = low;
        lower.edge[below] = edge;
        return true;
    }

    /** Takes over the current weights and sinks. */
    void refresh(int from, int to) {
        for (int row = from; row < to; row++) {
            diagonal[row] = sinks[row] + load(lower, WIDTH * row) + load(upper, WIDTH * row);
        }
        for (int k = remainderStart[from / blockSize]; k < remainderStart[from / blockSize + 1]; k++) {
            remainderWeight[k] = weights[remainderEdge[k]];
            diagonal[remainderRow[k]] += remainderWeight[k];
        }
        for (int row = from; row < to; row++) {
            inverseDiagonal[row] = 1 / diagonal[row];
        }
    }

    private double load(Band band, int k) {
        return loadEntry(band, k) + loadEntry(band, k + 1) + loadEntry(band, k + 2);
    }

    private double loadEntry(Band band, int k) {
        int edge = band.edge[k];
        band.weight[k] = edge < 0 ? 0 : weights[edge];
        return band.weight[k];
    }

    /** Sets y = Ax and returns x·y. */
    double multiply(double[] x, double[] y, int from, int to) {
        int[] lowerColumn = lower.column;
        int[] upperColumn = upper.column;
        double[] lowerWeight = lower.weight;
        double[] upperWeight = upper.weight;
        double dot = 0;
        for (int row = from; row < to; row++) {
            double value = diagonal[row] * x[row]
                    - rowProduct(lowerColumn, lowerWeight, row, x)
                    - rowProduct(upperColumn, upperWeight, row, x);
            y[row] = value;
            dot += value * x[row];
        }
        for (int k = remainderStart[from / blockSize]; k < remainderStart[from / blockSize + 1]; k++) {
            double term = remainderWeight[k] * x[remainderColumn[k]];
            y[remainderRow[k]] -= term;
            dot -= term * x[remainderRow[k]];
        }
        return dot;
    }

    /** One forward sweep on Ax = b from x = 0. */
    void sweepForward(double[] b, double[] x, int from, int to) {
        int[] column = lower.column;
        double[] weight = lower.weight;
        for (int row = from; row < to; row++) {
            int k = WIDTH * row;
            // The last entry is usually the row just computed; it enters last, to keep the chain of waits short.
            double scale = inverseDiagonal[row];
            x[row] = (b[row] + weight[k] * x[column[k]] + weight[k + 1] * x[column[k + 1]]) * scale
                    + weight[k + 2] * scale * x[column[k + 2]];
        }
    }

    /** The residual after {@link #sweepForward}: just the terms that the sweep took as zero. */
    void residualAfterForward(double[] x, double[] residual, int from, int to) {
        int[] column = upper.column;
        double[] weight = upper.weight;
        for (int row = from; row < to; row++) {
            residual[row] = rowProduct(column, weight, row, x);
        }
        addRemainder(x, residual, from);
    }

    /** One backward sweep on Ax = b from x into {@code result}. Returns b·result. */
    double sweepBackward(double[] b, double[] x, double[] result, int from, int to) {
        int[] lowerColumn = lower.column;
        int[] column = upper.column;
        double[] lowerWeight = lower.weight;
        double[] weight = upper.weight;
        System.arraycopy(b, from, result, from, to - from);
        addRemainder(x, result, from);
        double dot = 0;
        for (int row = to - 1; row >= from; row--) {
            int k = WIDTH * row;
            double scale = inverseDiagonal[row];
            double known = result[row] + rowProduct(lowerColumn, lowerWeight, row, x);
            double value =
                    (known + weight[k + 2] * result[column[k + 2]] + weight[k + 1] * result[column[k + 1]]) * scale
                            + weight[k] * scale * result[column[k]];
            result[row] = value;
            dot += value * b[row];
        }
        return dot;
    }

    private void addRemainder(double[] x, double[] sums, int from) {
        for (int k = remainderStart[from / blockSize]; k < remainderStart[from / blockSize + 1]; k++) {
            sums[remainderRow[k]] += remainderWeight[k] * x[remainderColumn[k]];
        }
    }

    private static double rowProduct(int[] column, double[] weight, int row, double[] x) {
        int k = WIDTH * row;
        return weight[k] * x[column[k]] + weight[k + 1] * x[column[k + 1]] + weight[k + 2] * x[column[k + 2]];
    }
}

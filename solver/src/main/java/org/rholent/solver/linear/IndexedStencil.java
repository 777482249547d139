package org.rholent.solver.linear;

import java.util.Arrays;

/** The stencil of any mesh: each entry names its column, which lies in its own block (the ELLPACK format). */
final class IndexedStencil implements Stencil {
    private static final int WIDTH = 3;

    private final int blockSize;
    private final double[] diagonal;
    private final double[] inverseDiagonal;
    private final Band lower;
    private final Band upper;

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

    IndexedStencil(int blockSize, double[] diagonal) {
        this.blockSize = blockSize;
        this.diagonal = diagonal;
        inverseDiagonal = new double[diagonal.length];
        lower = new Band(diagonal.length);
        upper = new Band(diagonal.length);
    }

    @Override
    public boolean take(int edge, int low, int high) {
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

    @Override
    public void load(double[] weights, int from, int to) {
        for (int row = from; row < to; row++) {
            diagonal[row] += load(weights, lower, WIDTH * row) + load(weights, upper, WIDTH * row);
            inverseDiagonal[row] = 1 / diagonal[row];
        }
    }

    private static double load(double[] weights, Band band, int k) {
        return loadEntry(weights, band, k) + loadEntry(weights, band, k + 1) + loadEntry(weights, band, k + 2);
    }

    private static double loadEntry(double[] weights, Band band, int k) {
        int edge = band.edge[k];
        band.weight[k] = edge < 0 ? 0 : weights[edge];
        return band.weight[k];
    }

    @Override
    public double multiply(double[] x, double[] y, int from, int to) {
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
        return dot;
    }

    @Override
    public void sweepForward(double[] b, double[] x, int from, int to) {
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

    @Override
    public void residualAfterForward(double[] x, double[] residual, int from, int to) {
        int[] column = upper.column;
        double[] weight = upper.weight;
        for (int row = from; row < to; row++) {
            residual[row] = rowProduct(column, weight, row, x);
        }
    }

    @Override
    public double sweepBackward(double[] b, double[] x, double[] result, int from, int to) {
        int[] lowerColumn = lower.column;
        int[] column = upper.column;
        double[] lowerWeight = lower.weight;
        double[] weight = upper.weight;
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

    private static double rowProduct(int[] column, double[] weight, int row, double[] x) {
        int k = WIDTH * row;
        return weight[k] * x[column[k]] + weight[k + 1] * x[column[k + 1]] + weight[k + 2] * x[column[k + 2]];
    }
}

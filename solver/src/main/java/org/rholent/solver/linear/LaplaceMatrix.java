package org.rholent.solver.linear;

import org.rholent.solver.parallel.RemoteHalo;

/**
 * The symmetric matrix (Ax)_i = s_i x_i + Σ_j w_ij (x_i − x_j), stored for its product and for Gauss–Seidel sweeps.
 *
 * <p>Rows are cut into blocks, and each kernel works on one block. A {@link Stencil} holds up to three entries below and
 * three above the diagonal of each row, so the kernels have no inner loop. The other entries are the remainder. The sweeps
 * treat it, and all that joins two blocks, as Jacobi does. Blocks are thus independent within a sweep.
 */
final class LaplaceMatrix {
    private static final int SMALLEST_BLOCK = 4096;
    private static final int MOST_BLOCKS = 64;

    final int size;

    /** The entries of a vector that the matrix reads: the rows, and then the ghosts. */
    final int length;

    final int blockSize;
    final RemoteHalo halo;

    /** w by edge. Call {@link #refresh} on every block after changing it. */
    final double[] weights;

    /** s by row. */
    final double[] sinks;

    final double[] diagonal;

    private final Stencil stencil;
    private final int[] remainderStart;
    private final int[] remainderRow;
    private final int[] remainderColumn;
    private final int[] remainderEdge;
    private final double[] remainderWeight;

    LaplaceMatrix(Graph graph) {
        this(graph, new double[graph.edgeCount()]);
    }

    LaplaceMatrix(Graph graph, double[] weights) {
        this.weights = weights;
        size = graph.size;
        length = graph.length;
        halo = graph.halo;
        blockSize = Math.max(SMALLEST_BLOCK, (size + MOST_BLOCKS - 1) / MOST_BLOCKS);
        sinks = new double[size];
        diagonal = new double[size];
        Stencil strided = StridedStencil.ifRegular(graph, diagonal);
        stencil = strided != null ? strided : new IndexedStencil(blockSize, diagonal);
        boolean[] held = new boolean[graph.edgeCount()];
        for (int edge = 0; edge < held.length; edge++) {
            int low = Math.min(graph.first[edge], graph.second[edge]);
            int high = graph.across(edge, low);
            held[edge] = low < high && high < size && stencil.take(edge, low, high);
        }
        int remainder = 0;
        for (int edge : graph.incident) {
            remainder += held[edge] ? 0 : 1;
        }
        remainderStart = new int[size / blockSize + 2];
        remainderRow = new int[remainder];
        remainderColumn = new int[remainder];
        remainderEdge = new int[remainder];
        remainderWeight = new double[remainder];
        listRemainder(graph, held);
    }

    private void listRemainder(Graph graph, boolean[] held) {
        int next = 0;
        for (int row = 0; row < size; row++) {
            for (int k = graph.start[row]; k < graph.start[row + 1]; k++) {
                int edge = graph.incident[k];
                if (!held[edge]) {
                    remainderRow[next] = row;
                    remainderColumn[next] = graph.across(edge, row);
                    remainderEdge[next++] = edge;
                }
            }
            remainderStart[row / blockSize + 1] = next;
        }
    }

    /** Takes over the current weights and sinks. */
    void refresh(int from, int to) {
        System.arraycopy(sinks, from, diagonal, from, to - from);
        for (int k = remainderStart[from / blockSize]; k < remainderStart[from / blockSize + 1]; k++) {
            remainderWeight[k] = weights[remainderEdge[k]];
            diagonal[remainderRow[k]] += remainderWeight[k];
        }
        stencil.load(weights, from, to);
    }

    /** Sets y = Ax and returns x·y. */
    double multiply(double[] x, double[] y, int from, int to) {
        double dot = stencil.multiply(x, y, from, to);
        for (int k = remainderStart[from / blockSize]; k < remainderStart[from / blockSize + 1]; k++) {
            double term = remainderWeight[k] * x[remainderColumn[k]];
            y[remainderRow[k]] -= term;
            dot -= term * x[remainderRow[k]];
        }
        return dot;
    }

    /** One forward sweep on Ax = b from x = 0. */
    void sweepForward(double[] b, double[] x, int from, int to) {
        stencil.sweepForward(b, x, from, to);
    }

    /** The residual after {@link #sweepForward}: just the terms that the sweep took as zero. */
    void residualAfterForward(double[] x, double[] residual, int from, int to) {
        stencil.residualAfterForward(x, residual, from, to);
        addRemainder(x, residual, from);
    }

    /** One backward sweep on Ax = b from x into {@code result}. Returns b·result. */
    double sweepBackward(double[] b, double[] x, double[] result, int from, int to) {
        System.arraycopy(b, from, result, from, to - from);
        addRemainder(x, result, from);
        return stencil.sweepBackward(b, x, result, from, to);
    }

    private void addRemainder(double[] x, double[] sums, int from) {
        for (int k = remainderStart[from / blockSize]; k < remainderStart[from / blockSize + 1]; k++) {
            sums[remainderRow[k]] += remainderWeight[k] * x[remainderColumn[k]];
        }
    }
}

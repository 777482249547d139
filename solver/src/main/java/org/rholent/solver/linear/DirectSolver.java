package org.rholent.solver.linear;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** The coarsest multigrid level: a dense Cholesky factorisation. */
final class DirectSolver implements Preconditioner {
    /** Keeps the factorisation defined where a part of the mesh has no fixed value. */
    private static final double DIAGONAL_LIFT = 1 + 1e-12;

    private final Graph graph;
    private final LaplaceMatrix matrix;
    private final DMatrixRMaj factor;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private boolean definite;

    DirectSolver(Graph graph, LaplaceMatrix matrix) {
        this.graph = graph;
        this.matrix = matrix;
        factor = new DMatrixRMaj(matrix.size, matrix.size);
    }

    @Override
    public void refresh() {
        factor.zero();
        for (int row = 0; row < matrix.size; row++) {
            factor.set(row, row, DIAGONAL_LIFT * matrix.diagonal[row]);
        }

        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.counts(edge)) {
                factor.add(graph.first[edge], graph.second[edge], -matrix.weights[edge]);
                factor.add(graph.second[edge], graph.first[edge], -matrix.weights[edge]);
            }
        }
        definite = cholesky.decompose(factor);
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public double apply(double[] b, double[] x) {
        int size = matrix.size;
        if (definite) {
            System.arraycopy(b, 0, x, 0, size);
            TriangularSolver_DDRM.solveL(cholesky.getT().data, x, size);
            TriangularSolver_DDRM.solveTranL(cholesky.getT().data, x, size);
        }
        double dot = 0;
        for (int row = 0; row < size; row++) {
            if (!definite) {
                x[row] = b[row] / matrix.diagonal[row];
            }
            dot += b[row] * x[row];
        }
        return dot;
    }
}

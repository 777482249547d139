package org.rholent.solver.linear;

import java.util.Arrays;
import org.rholent.solver.parallel.Communicator;
import org.rholent.solver.parallel.Workers;

/**
 * One level of an aggregation multigrid, which owns the coarser ones: a forward Gauss–Seidel sweep, two cycles on the
 * Galerkin coarse matrix (a W-cycle), and a backward sweep.
 *
 * <p>Piecewise constant interpolation makes the coarse matrix about twice too stiff, so the correction is scaled up. For
 * any factor below 2 the W-cycle stays positive definite (Blaheta, J. Comput. Appl. Math. 24, 1988).
 */
final class Multigrid implements Preconditioner {
    private static final double OVERCORRECTION = 1.8;
    private static final int LARGEST_DIRECT = 100;

    /** A level is gathered if it has no more rows than this in all, or than {@link #GATHERED_PER_RANK} for each process. */
    private static final int LARGEST_GATHERED = 2000;

    private static final int GATHERED_PER_RANK = 8;

    private final Workers workers;
    private final LaplaceMatrix matrix;
    private final LaplaceMatrix coarse;
    private final Preconditioner coarseSolver;
    private final int[] aggregateOf;
    private final Groups aggregates;
    private final Groups coarseEdges;
    private final double[] smoothed;
    private final double[] coarseResidual;
    private final double[] coarseSolution;
    private final double[] coarseWork;

    /** Chooses aggregates, two cells wide, by the matrix's current coefficients. Call {@link #refresh} before use. */
    static Preconditioner of(Graph graph, LaplaceMatrix matrix, int dimensions, Workers workers) {
        Communicator ranks = workers.communicator();
        if (ranks.size() > 1) {
            boolean small = ranks.sum(matrix.size) <= Math.max(LARGEST_GATHERED, GATHERED_PER_RANK * ranks.size());
            boolean coarsens = ranks.any(graph.hasInnerEdge());
            return small || !coarsens
                    ? new GatheredSolver(graph, matrix, dimensions)
                    : new Multigrid(graph, matrix, dimensions, workers);
        }
        if (matrix.size > LARGEST_DIRECT && graph.hasInnerEdge()) {
            return new Multigrid(graph, matrix, dimensions, workers);
        }
        return new DirectSolver(graph, matrix);
    }

    private Multigrid(Graph graph, LaplaceMatrix matrix, int dimensions, Workers workers) {
        this.workers = workers;
        this.matrix = matrix;
        Aggregation aggregation = Aggregation.of(graph, matrix.weights, matrix.diagonal, Math.max(2, dimensions));
        coarse = new LaplaceMatrix(aggregation.coarse);
        aggregateOf = aggregation.aggregateOf;
        aggregates = new Groups(Arrays.copyOf(aggregateOf, matrix.size), coarse.size);
        coarseEdges = new Groups(aggregation.coarseEdgeOf, coarse.weights.length);
        smoothed = new double[matrix.length];
        coarseResidual = new double[coarse.size];
        coarseSolution = new double[coarse.length];
        coarseWork = new double[coarse.size];
        sumCoefficients();
        coarseSolver = of(aggregation.coarse, coarse, dimensions, workers);
    }

    @Override
    public void refresh() {
        sumCoefficients();
        coarseSolver.refresh();
    }

    private void sumCoefficients() {
        workers.forEach(coarse.weights.length, (from, to) -> coarseEdges.sum(matrix.weights, coarse.weights, from, to));
        workers.forEach(coarse.size, coarse.blockSize, (from, to) -> {
            aggregates.sum(matrix.sinks, coarse.sinks, from, to);
            coarse.refresh(from, to);
        });
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public double apply(double[] b, double[] x) {
        int size = matrix.size;
        int block = matrix.blockSize;
        workers.forEach(size, block, (from, to) -> matrix.sweepForward(b, smoothed, from, to));
        matrix.halo.exchange(smoothed, 1);
        // x is free until the last sweep, and holds the residual meanwhile.
        workers.forEach(size, block, (from, to) -> matrix.residualAfterForward(smoothed, x, from, to));
        workers.forEach(coarse.size, (from, to) -> aggregates.sum(x, coarseResidual, from, to));
        solveCoarse();
        coarse.halo.exchange(coarseSolution, 1);
        workers.forEach(smoothed.length, block, this::addCorrection);
        return workers.ownSum(size, block, (from, to) -> matrix.sweepBackward(b, smoothed, x, from, to));
    }

    private void solveCoarse() {
        coarseSolver.apply(coarseResidual, coarseSolution);
        if (!coarseSolver.isExact()) {
            coarse.halo.exchange(coarseSolution, 1);
            workers.forEach(coarse.size, coarse.blockSize, (from, to) -> {
                coarse.multiply(coarseSolution, coarseWork, from, to);
                for (int row = from; row < to; row++) {
                    coarseResidual[row] -= coarseWork[row];
                }
            });
            coarseSolver.apply(coarseResidual, coarseWork);
            workers.forEach(coarse.size, coarse.blockSize, (from, to) -> {
                for (int row = from; row < to; row++) {
                    coarseSolution[row] += coarseWork[row];
                }
            });
        }
    }

    private void addCorrection(int from, int to) {
        for (int row = from; row < to; row++) {
            smoothed[row] += OVERCORRECTION * coarseSolution[aggregateOf[row]];
        }
    }
}

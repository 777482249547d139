package org.rholent.solver.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.rholent.solver.parallel.Workers;

/**
 * Solves s_i x_i + Σ_j w_ij (x_i − x_j) = b_i by conjugate gradients under an aggregation multigrid.
 *
 * <p>New coefficients reuse the aggregates. These are chosen anew once the iterations lost to their ageing have cost as
 * much as choosing them does.
 */
public final class LaplaceSolver {
    /** The cost of building the hierarchy, in iterations. */
    private static final double REBUILD_COST = 30;

    private final Workers workers;
    private final int dimensions;
    private final LaplaceMatrix matrix;
    private final double[] direction;
    private final double[] work;
    private @Nullable Preconditioner multigrid;
    private boolean changed = true;
    private double freshIterationsPerDecade = Double.NaN;
    private double lostIterations;

    /** Edge e joins the two different unknowns {@code first[e]} and {@code second[e]}. */
    public LaplaceSolver(int size, int[] first, int[] second, int dimensions, Workers workers) {
        this.workers = workers;
        this.dimensions = dimensions;
        matrix = new LaplaceMatrix(new Graph(size, first, second));
        direction = new double[size];
        work = new double[size];
    }

    /** w by edge, to be filled before {@link #coefficientsChanged}. */
    public double[] weights() {
        return matrix.weights;
    }

    /** s by unknown, to be filled before {@link #coefficientsChanged}. */
    public double[] sinks() {
        return matrix.sinks;
    }

    public void coefficientsChanged() {
        changed = true;
    }

    /** Has the next solve choose its aggregates anew. */
    public void forgetHierarchy() {
        multigrid = null;
    }

    /**
     * Improves x, given its residual b − Ax, which is used up.
     *
     * @param scale the denominator of the residual in {@link SolverControls}
     */
    public Convergence solve(double[] x, double[] residual, double scale, SolverControls controls) {
        int size = matrix.size;
        int block = matrix.blockSize;
        double initial = workers.sum(size, block, (from, to) -> absoluteSum(residual, from, to)) / scale;
        double current = initial;
        int iterations = 0;
        double previousProduct = Double.POSITIVE_INFINITY;
        while (controls.continues(iterations, initial, current)) {
            double product = preconditioner().apply(residual, work);
            double beta = product / previousProduct;
            workers.forEach(size, block, (from, to) -> turn(beta, from, to));
            double curvature = workers.sum(size, block, (from, to) -> matrix.multiply(direction, work, from, to));
            double step = product / curvature;
            if (!Double.isFinite(step) || step == 0) {
                break;
            }
            current = workers.sum(size, block, (from, to) -> advance(step, x, residual, from, to)) / scale;
            previousProduct = product;
            iterations++;
        }
        Convergence convergence = new Convergence(initial, current, iterations);
        judgeHierarchy(convergence);
        return convergence;
    }

    private Preconditioner preconditioner() {
        if (changed) {
            workers.forEach(matrix.size, matrix.blockSize, matrix::refresh);
        }
        if (multigrid == null) {
            multigrid = Multigrid.of(matrix, dimensions, workers);
            freshIterationsPerDecade = Double.NaN;
            lostIterations = 0;
            Arrays.fill(direction, 0);
        } else if (changed) {
            multigrid.refresh();
        }
        changed = false;
        return multigrid;
    }

    private void judgeHierarchy(Convergence solve) {
        double decades = Math.log10(solve.initialResidual() / solve.finalResidual());
        if (solve.iterations() == 0 || !Double.isFinite(decades)) {
            return;
        }
        if (Double.isNaN(freshIterationsPerDecade)) {
            freshIterationsPerDecade = solve.iterations() / Math.max(decades, 1);
        }
        lostIterations = Math.max(0, lostIterations + solve.iterations() - freshIterationsPerDecade * decades);
        if (lostIterations > REBUILD_COST) {
            forgetHierarchy();
        }
    }

    private void turn(double beta, int from, int to) {
        for (int i = from; i < to; i++) {
            direction[i] = work[i] + beta * direction[i];
        }
    }

    private double advance(double step, double[] x, double[] residual, int from, int to) {
        for (int i = from; i < to; i++) {
            x[i] += step * direction[i];
            residual[i] -= step * work[i];
        }
        return absoluteSum(residual, from, to);
    }

    static double absoluteSum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += Math.abs(values[i]);
        }
        return sum;
    }
}

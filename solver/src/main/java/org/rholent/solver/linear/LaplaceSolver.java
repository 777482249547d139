package org.rholent.solver.linear;

import org.rholent.solver.parallel.RemoteHalo;
import org.rholent.solver.parallel.Workers;

/**
 * Solves s_i x_i + Σ_j w_ij (x_i − x_j) = b_i by conjugate gradients under an aggregation multigrid.
 *
 * <p>The aggregates are chosen once, from the mesh alone, and only their coefficients follow the fluids. Around a droplet or
 * bubble these regular aggregates take fewer iterations than ones that follow the jump, which come out ragged. A solve then
 * also depends on nothing that came before it.
 */
public final class LaplaceSolver {
    private final Workers workers;

    private final LaplaceMatrix matrix;
    private final double[] direction;
    private final double[] work;
    private final Preconditioner multigrid;
    private boolean changed = true;

    /**
     * Edge e joins the unknowns {@code first[e]} and {@code second[e]}, and counts for nothing if they are one.
     *
     * @param weights w by edge. The array is shared; for now it must hold those of a uniform fluid
     * @param halo fills the unknowns from {@code size} on, which other processes solve for
     */
    public LaplaceSolver(
            int size, int[] first, int[] second, double[] weights, int dimensions, RemoteHalo halo, Workers workers) {
        this.workers = workers;
        Graph graph = new Graph(size, first, second, halo);
        matrix = new LaplaceMatrix(graph, weights);
        workers.forEach(size, matrix.blockSize, matrix::refresh);
        multigrid = Multigrid.of(graph, matrix, dimensions, workers);
        direction = new double[matrix.length];
        work = new double[size];
    }

    /** s by unknown, to be filled before {@link #coefficientsChanged}. */
    public double[] sinks() {
        return matrix.sinks;
    }

    public void coefficientsChanged() {
        changed = true;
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
        boolean polishing = false;
        while (controls.continues(iterations, initial, current)) {
            // Iterations that only minIter asks for need no multigrid. A change of preconditioner restarts the
            // directions.
            if (controls.isMet(initial, current) != polishing) {
                polishing = !polishing;
                previousProduct = Double.POSITIVE_INFINITY;
            }
            refresh();
            double product = polishing
                    ? workers.sum(size, block, (from, to) -> divideByDiagonal(residual, from, to))
                    : workers.communicator().sum(multigrid.apply(residual, work));
            double beta = product / previousProduct;
            workers.forEach(size, block, (from, to) -> turn(beta, from, to));
            matrix.halo.exchange(direction, 1);
            double curvature = workers.sum(size, block, (from, to) -> matrix.multiply(direction, work, from, to));
            double step = product / curvature;
            if (!Double.isFinite(step) || step == 0) {
                break;
            }
            current = workers.sum(size, block, (from, to) -> advance(step, x, residual, from, to)) / scale;
            previousProduct = product;
            iterations++;
        }
        return new Convergence(initial, current, iterations);
    }

    private void refresh() {
        if (changed) {
            workers.forEach(matrix.size, matrix.blockSize, matrix::refresh);
            multigrid.refresh();
            changed = false;
        }
    }

    private double divideByDiagonal(double[] residual, int from, int to) {
        double[] diagonal = matrix.diagonal;
        double dot = 0;
        for (int i = from; i < to; i++) {
            double value = residual[i] / diagonal[i];
            work[i] = value;
            dot += value * residual[i];
        }
        return dot;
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
        // Two sums, as one would wait for each addition.
        double sum = (to - from) % 2 == 0 ? 0 : Math.abs(values[to - 1]);
        double other = 0;
        for (int i = from; i < to - 1; i += 2) {
            sum += Math.abs(values[i]);
            other += Math.abs(values[i + 1]);
        }
        return sum + other;
    }
}

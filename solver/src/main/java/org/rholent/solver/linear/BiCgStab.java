package org.rholent.solver.linear;

import java.util.Arrays;
import org.rholent.solver.parallel.Workers;

/**
 * Solves an unsymmetric system by BiCGStab (van der Vorst, SIAM J. Sci. Stat. Comput. 13, 1992), with the rows scaled by
 * their diagonal. That suits momentum equations, whose time derivative makes the diagonal dominant.
 */
public final class BiCgStab {
    /** A square matrix, known by its diagonal and its product. */
    public interface Matrix {
        double diagonal(int row);

        /** Sets y = Ax. It may fill the entries of x beyond the unknowns. */
        void multiply(double[] x, double[] y);
    }

    private final Workers workers;
    private final int size;
    private final double[] diagonal;
    private final double[] shadow;
    private final double[] direction;
    private final double[] directionImage;
    private final double[] residual;
    private final double[] residualImage;

    /** Vectors have {@code length} entries, of which the first {@code size} are the unknowns. */
    public BiCgStab(int size, int length, Workers workers) {
        this.workers = workers;
        this.size = size;
        diagonal = new double[size];
        shadow = new double[size];
        direction = new double[length];
        directionImage = new double[size];
        residual = new double[length];
        residualImage = new double[size];
    }

    /** Improves x towards Ax = b. */
    public Convergence solve(Matrix matrix, double[] x, double[] b, SolverControls controls) {
        double scale = start(matrix, x, b);
        double initial = residualSum() / scale;
        double current = initial;
        int iterations = 0;
        double rho = dot(shadow, residual);
        while (controls.continues(iterations, initial, current)) {
            scaledProduct(matrix, direction, directionImage);
            double alpha = rho / dot(shadow, directionImage);
            if (!Double.isFinite(alpha)) {
                break;
            }
            advance(alpha, direction, directionImage, x);
            scaledProduct(matrix, residual, residualImage);
            double omega = dot(residualImage, residual) / dot(residualImage, residualImage);
            if (Double.isFinite(omega)) {
                advance(omega, residual, residualImage, x);
            }
            current = residualSum() / scale;
            iterations++;
            double nextRho = dot(shadow, residual);
            double beta = nextRho / rho * alpha / omega;
            if (!Double.isFinite(beta)) {
                break;
            }
            rho = nextRho;
            workers.forEach(size, (from, to) -> {
                for (int i = from; i < to; i++) {
                    direction[i] = residual[i] + beta * (direction[i] - omega * directionImage[i]);
                }
            });
        }
        return new Convergence(initial, current, iterations);
    }

    /** Sets up the vectors, and returns the denominator of the residual in {@link SolverControls}. */
    private double start(Matrix matrix, double[] x, double[] b) {
        double sum = workers.sum(size, (from, to) -> {
            double part = 0;
            for (int i = from; i < to; i++) {
                part += x[i];
            }
            return part;
        });
        Arrays.fill(direction, sum / workers.communicator().sum(size));
        matrix.multiply(direction, directionImage);
        matrix.multiply(x, residualImage);
        return SolverControls.SMALLEST_SCALE
                + workers.sum(size, (from, to) -> {
                    double scale = 0;
                    for (int i = from; i < to; i++) {
                        scale += Math.abs(residualImage[i] - directionImage[i]) + Math.abs(b[i] - directionImage[i]);
                        diagonal[i] = matrix.diagonal(i);
                        residual[i] = (b[i] - residualImage[i]) / diagonal[i];
                        shadow[i] = residual[i];
                        direction[i] = residual[i];
                    }
                    return scale;
                });
    }

    private void scaledProduct(Matrix matrix, double[] x, double[] y) {
        matrix.multiply(x, y);
        workers.forEach(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                y[i] /= diagonal[i];
            }
        });
    }

    private void advance(double step, double[] along, double[] image, double[] x) {
        workers.forEach(size, (from, to) -> {
            for (int i = from; i < to; i++) {
                x[i] += step * along[i];
                residual[i] -= step * image[i];
            }
        });
    }

    private double residualSum() {
        return workers.sum(size, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += Math.abs(residual[i] * diagonal[i]);
            }
            return sum;
        });
    }

    private double dot(double[] a, double[] b) {
        return workers.sum(size, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += a[i] * b[i];
            }
            return sum;
        });
    }
}

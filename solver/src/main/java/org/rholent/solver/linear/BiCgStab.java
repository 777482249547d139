package org.rholent.solver.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rholent.solver.parallel.Workers;

/**
 * Solves an unsymmetric system by BiCGStab (van der Vorst, SIAM J. Sci. Stat. Comput. 13, 1992), with the rows scaled by
 * their diagonal. That suits momentum equations, whose time derivative makes the diagonal dominant.
 *
 * <p>The unknowns are vectors, stored one after the other. Each component is a system of its own, with its own steps and
 * its own end. They are iterated together because they share the entries off the diagonal, which are then read once.
 */
public final class BiCgStab {

    /** What lies off the diagonal of a square matrix. */
    public interface Coupling {
        /** Fills the entries of x beyond the unknowns. */
        void complete(double[] x);

        /** Sets a range of rows of y to the product with x. */
        void multiply(double[] x, double[] y, int from, int to);
    }

    /** By row and component, for the caller to fill. */
    public final double[] diagonal;

    private final Workers workers;
    private final Coupling coupling;
    private final int size;
    private final double[] shadow;
    private final double[] direction;
    private final double[] directionImage;
    private final double[] residual;
    private final double[] residualImage;

    /** There are {@code length} vectors, of which the first {@code size} are the unknowns. */
    public BiCgStab(int size, int length, Coupling coupling, Workers workers) {
        this.workers = workers;
        this.coupling = coupling;
        this.size = size;
        diagonal = new double[3 * size];
        shadow = new double[3 * size];
        direction = new double[3 * length];
        directionImage = new double[3 * size];
        residual = new double[3 * length];
        residualImage = new double[3 * size];
    }

    /** b − Ax. The array holds until the next call of this class. */
    public double[] residual(double[] x, double[] b) {
        coupling.complete(x);
        workers.forEach(size, (from, to) -> {
            coupling.multiply(x, residual, from, to);
            for (int k = 3 * from; k < 3 * to; k++) {
                residual[k] = b[k] - diagonal[k] * x[k] - residual[k];
            }
        });
        return residual;
    }

    /** Improves the wanted components of x towards Ax = b, and tells for each of the three how that went. */
    public List<Convergence> solve(double[] x, double[] b, boolean[] wanted, SolverControls controls) {
        double[] scale = start(x, b);
        double[] sums = workers.sums(size, 6, this::measureResidual);
        double[] initial = new double[3];
        Arrays.setAll(initial, axis -> sums[axis] / scale[axis]);
        double[] current = initial.clone();
        double[] rho = Arrays.copyOfRange(sums, 3, 6);
        int[] iterations = new int[3];
        boolean[] going = wanted.clone();
        while (true) {
            for (int axis = 0; axis < 3; axis++) {
                going[axis] &= controls.continues(iterations[axis], initial[axis], current[axis]);
            }
            if (!(going[0] || going[1] || going[2])) {
                break;
            }
            double[] alpha = stepAlongDirection(x, rho, going);
            double[] omega = new double[3];
            double[] fresh = stepAlongResidual(x, omega, going);
            double[] beta = new double[3];
            for (int axis = 0; axis < 3; axis++) {
                if (going[axis]) {
                    current[axis] = fresh[axis] / scale[axis];
                    iterations[axis]++;
                    double ratio = fresh[3 + axis] / rho[axis] * alpha[axis] / omega[axis];
                    going[axis] = Double.isFinite(ratio);
                    beta[axis] = going[axis] ? ratio : 0;
                    rho[axis] = fresh[3 + axis];
                }
            }
            workers.forEach(size, (from, to) -> turn(beta, omega, from, to));
        }
        List<Convergence> outcomes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            outcomes.add(new Convergence(initial[axis], current[axis], iterations[axis]));
        }
        return outcomes;
    }

    /** Sets up the vectors, and returns the denominators of the residual in {@link SolverControls}. */
    private double[] start(double[] x, double[] b) {
        double[] sums = workers.sums(size, 3, (from, to, part) -> {
            for (int k = 3 * from; k < 3 * to; k += 3) {
                part[0] += x[k];
                part[1] += x[k + 1];
                part[2] += x[k + 2];
            }
        });
        double count = workers.communicator().sum(size);
        for (int axis = 0; axis < 3; axis++) {
            double mean = sums[axis] / count;
            for (int k = axis; k < direction.length; k += 3) {
                direction[k] = mean;
            }
        }
        residual(x, b);
        double[] scale = workers.sums(size, 3, (from, to, part) -> {
            coupling.multiply(direction, directionImage, from, to);
            for (int axis = 0; axis < 3; axis++) {
                double sum = 0;
                for (int k = 3 * from + axis; k < 3 * to; k += 3) {
                    double beyondMean = b[k] - diagonal[k] * direction[k] - directionImage[k];
                    sum += Math.abs(beyondMean - residual[k]) + Math.abs(beyondMean);
                    residual[k] /= diagonal[k];
                }
                part[axis] = sum;
            }
        });
        System.arraycopy(residual, 0, shadow, 0, 3 * size);
        System.arraycopy(residual, 0, direction, 0, 3 * size);
        Arrays.setAll(scale, axis -> scale[axis] + SolverControls.SMALLEST_SCALE);
        return scale;
    }

    /** Returns the steps α. A component whose step is not finite ends. */
    private double[] stepAlongDirection(double[] x, double[] rho, boolean[] going) {
        coupling.complete(direction);
        double[] products =
                workers.sums(size, 6, (from, to, part) -> image(direction, directionImage, shadow, from, to, part));
        double[] alpha = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            going[axis] &= Double.isFinite(rho[axis] / products[axis]);
            alpha[axis] = going[axis] ? rho[axis] / products[axis] : 0;
        }
        workers.forEach(size, (from, to) -> advance(alpha, direction, directionImage, x, from, to));
        return alpha;
    }

    /** Sets the steps ω, and returns what {@link #measureResidual} finds after them. */
    private double[] stepAlongResidual(double[] x, double[] omega, boolean[] going) {
        coupling.complete(residual);
        double[] products =
                workers.sums(size, 6, (from, to, part) -> image(residual, residualImage, residual, from, to, part));
        for (int axis = 0; axis < 3; axis++) {
            double step = products[axis] / products[3 + axis];
            omega[axis] = going[axis] && Double.isFinite(step) ? step : 0;
        }
        return workers.sums(size, 6, (from, to, part) -> {
            advance(omega, residual, residualImage, x, from, to);
            measureResidual(from, to, part);
        });
    }

    /** Sets y to the scaled matrix times x, and the sums to y·other and y·y of each component. */
    private void image(double[] x, double[] y, double[] other, int from, int to, double[] sums) {
        coupling.multiply(x, y, from, to);
        for (int axis = 0; axis < 3; axis++) {
            double withOther = 0;
            double withItself = 0;
            for (int k = 3 * from + axis; k < 3 * to; k += 3) {
                double value = x[k] + y[k] / diagonal[k];
                y[k] = value;
                withOther += value * other[k];
                withItself += value * value;
            }
            sums[axis] = withOther;
            sums[3 + axis] = withItself;
        }
    }

    private void advance(double[] steps, double[] along, double[] image, double[] x, int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            double step = steps[axis];
            for (int k = 3 * from + axis; step != 0 && k < 3 * to; k += 3) {
                x[k] += step * along[k];
                residual[k] -= step * image[k];
            }
        }
    }

    /** Sets the sums to Σ|b − Ax| of each component, and to its scaled residual times the shadow. */
    private void measureResidual(int from, int to, double[] sums) {
        for (int axis = 0; axis < 3; axis++) {
            double absolute = 0;
            double product = 0;
            for (int k = 3 * from + axis; k < 3 * to; k += 3) {
                absolute += Math.abs(residual[k] * diagonal[k]);
                product += shadow[k] * residual[k];
            }
            sums[axis] = absolute;
            sums[3 + axis] = product;
        }
    }

    private void turn(double[] beta, double[] omega, int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            double kept = beta[axis];
            double step = omega[axis];
            for (int k = 3 * from + axis; k < 3 * to; k += 3) {
                direction[k] = residual[k] + kept * (direction[k] - step * directionImage[k]);
            }
        }
    }
}

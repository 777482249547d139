package org.rholent.solver.linear;

import org.rholent.io.dict.Dictionary;

/**
 * When a linear solver stops. Residuals are OpenFOAM's: Σ|b − Ax| over Σ(|Ax − Ax̄| + |b − Ax̄|) + 1e-20, with x̄ the mean
 * of the first guess.
 */
public record SolverControls(double tolerance, double relativeTolerance, int minIterations, int maxIterations) {
    /** The 1e-20 of the formula above. */
    public static final double SMALLEST_SCALE = 1e-20;

    /** Reads the entry of one field in {@code fvSolution}, with OpenFOAM's defaults. */
    public static SolverControls read(Dictionary solver) {
        return new SolverControls(
                solver.scalar("tolerance", 1e-6),
                solver.scalar("relTol", 0),
                solver.label("minIter", 0),
                solver.label("maxIter", 1000));
    }

    boolean continues(int iterations, double initialResidual, double residual) {
        if (residual == 0 || !Double.isFinite(residual)) {
            return false;
        }
        return iterations < minIterations || (!isMet(initialResidual, residual) && iterations < maxIterations);
    }

    boolean isMet(double initialResidual, double residual) {
        return residual < tolerance || residual < relativeTolerance * initialResidual;
    }
}

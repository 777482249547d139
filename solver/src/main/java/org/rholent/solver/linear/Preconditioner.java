package org.rholent.solver.linear;

/** A symmetric positive definite approximation to the inverse of a {@link LaplaceMatrix}. */
interface Preconditioner {
    /** Follows a change of the matrix's coefficients. */
    void refresh();

    /** Whether {@link #apply} leaves no residual. */
    boolean isExact();

    /** Sets x ≈ A⁻¹b and returns this process's share of b·x. */
    double apply(double[] b, double[] x);
}

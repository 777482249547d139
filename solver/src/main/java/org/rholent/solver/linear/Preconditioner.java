package org.rholent.solver.linear;

/** A symmetric positive definite approximation to the inverse of a {@link LaplaceMatrix}. */
interface Preconditioner {
    /** Follows a change of the matrix's coefficients. */
    void refresh();

    /** Sets x ≈ A⁻¹b and returns b·x. */
    double apply(double[] b, double[] x);
}

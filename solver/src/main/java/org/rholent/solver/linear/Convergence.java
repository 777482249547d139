package org.rholent.solver.linear;

/** How one linear solve went, in the residuals of {@link SolverControls}. */
public record Convergence(double initialResidual, double finalResidual, int iterations) {}

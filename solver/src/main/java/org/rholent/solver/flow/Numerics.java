package org.rholent.solver.flow;

/**
 * The switches of the method that the command line sets.
 *
 * @param compat whether to follow C++ LENT where it departs from the paper
 * @param densityEquation false leaves out what makes ρLENT consistent, to show what then goes wrong
 * @param relativeFrame whether the mesh moves along with the second phase
 * @param normalVelocity whether the front moves along its normal only
 */
public record Numerics(boolean compat, boolean densityEquation, boolean relativeFrame, boolean normalVelocity) {}

package org.rholent.solver.flow;

/**
 * The switches of the method that the command line sets.
 *
 * @param compat whether to follow C++ LENT where it departs from the paper
 * @param densityEquation false leaves out what makes ρLENT consistent, to show what then goes wrong
 */
public record Numerics(boolean compat, boolean densityEquation) {}

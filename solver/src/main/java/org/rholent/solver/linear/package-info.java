/** Sparse linear solvers. */
@NullMarked
package org.rholent.solver.linear;

import org.jspecify.annotations.NullMarked;

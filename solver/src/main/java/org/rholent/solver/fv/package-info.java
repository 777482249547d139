/** Finite volumes on arbitrary polyhedra: mesh metrics, boundary conditions, operators and equations. */
@NullMarked
package org.rholent.solver.fv;

import org.jspecify.annotations.NullMarked;

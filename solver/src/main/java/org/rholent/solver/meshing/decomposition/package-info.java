/** Splits a case into OpenFOAM's {@code processorN} folders, and joins their results again. */
@NullMarked
package org.rholent.solver.meshing.decomposition;

import org.jspecify.annotations.NullMarked;

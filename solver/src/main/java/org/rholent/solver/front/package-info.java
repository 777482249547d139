/** The interface: its triangles, their motion and reconstruction, and distance, phase fractions and curvature on the mesh. */
@NullMarked
package org.rholent.solver.front;

import org.jspecify.annotations.NullMarked;

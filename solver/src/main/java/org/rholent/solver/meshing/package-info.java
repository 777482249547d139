/** Making, refining and checking meshes, and selecting parts of them. */
@NullMarked
package org.rholent.solver.meshing;

import org.jspecify.annotations.NullMarked;

/** Triangulated surfaces: STL, legacy VTK and OBJ. */
@NullMarked
package org.rholent.io.surface;

import org.jspecify.annotations.NullMarked;

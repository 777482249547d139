/** OpenFOAM's polyMesh and its geometry. */
@NullMarked
package org.rholent.io.mesh;

import org.jspecify.annotations.NullMarked;

/** VTK's file formats in pure Java, and the export of whole cases. */
@NullMarked
package org.rholent.convert.vtk;

import org.jspecify.annotations.NullMarked;

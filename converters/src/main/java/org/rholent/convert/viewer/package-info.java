/** Draws scenes with vtk-java and JOGL. The build leaves this package out where VTK is not installed. */
@NullMarked
package org.rholent.convert.viewer;

import org.jspecify.annotations.NullMarked;

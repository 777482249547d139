/** Function objects: figures that are measured at every step. */
@NullMarked
package org.rholent.solver.monitors;

import org.jspecify.annotations.NullMarked;

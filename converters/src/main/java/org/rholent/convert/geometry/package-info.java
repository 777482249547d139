/** Nearest-neighbour search, and measures and sections of surfaces. */
@NullMarked
package org.rholent.convert.geometry;

import org.jspecify.annotations.NullMarked;

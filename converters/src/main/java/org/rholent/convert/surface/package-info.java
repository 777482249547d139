/** Conversion between surface formats. */
@NullMarked
package org.rholent.convert.surface;

import org.jspecify.annotations.NullMarked;

/** Comparison of a candidate with a reference. */
@NullMarked
package org.rholent.convert.diff;

import org.jspecify.annotations.NullMarked;

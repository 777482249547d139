/** Conversion of a case's files between ascii, binary and gzip. */
@NullMarked
package org.rholent.convert.format;

import org.jspecify.annotations.NullMarked;

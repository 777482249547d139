/** What the converters share. This module serves the command line; it is not a library with a stable interface. */
@NullMarked
package org.rholent.convert;

import org.jspecify.annotations.NullMarked;

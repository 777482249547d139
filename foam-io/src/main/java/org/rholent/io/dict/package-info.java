/** Dictionaries, with their macros and directives resolved. */
@NullMarked
package org.rholent.io.dict;

import org.jspecify.annotations.NullMarked;

/** From bytes to a lossless syntax tree. Not part of the library's API: it may change in any release. */
@NullMarked
package org.rholent.io.internal.syntax;

import org.jspecify.annotations.NullMarked;

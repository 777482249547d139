/** The arithmetic of #calc and #eval. Not part of the library's API: it may change in any release. */
@NullMarked
package org.rholent.io.internal.calc;

import org.jspecify.annotations.NullMarked;

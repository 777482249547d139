/** Shared by this module's packages. Not part of the library's API: it may change in any release. */
@NullMarked
package org.rholent.io.internal;

import org.jspecify.annotations.NullMarked;

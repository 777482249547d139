/** Parameter studies in PyFoam's formats. Public only to the command line; no library. */
@NullMarked
package org.rholent.cli.study;

import org.jspecify.annotations.NullMarked;

/** The command line: the only code that wires the modules together, prints or exits. */
@NullMarked
package org.rholent.cli;

import org.jspecify.annotations.NullMarked;

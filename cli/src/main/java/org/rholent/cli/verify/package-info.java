/** The verification suite: its cases, what is measured in them, and the report. */
@NullMarked
package org.rholent.cli.verify;

import org.jspecify.annotations.NullMarked;

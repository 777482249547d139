/** Case folders, their times and their decomposed parts. */
@NullMarked
package org.rholent.io.cases;

import org.jspecify.annotations.NullMarked;

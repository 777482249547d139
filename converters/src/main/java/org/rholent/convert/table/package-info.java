/** Result tables, and their plots. */
@NullMarked
package org.rholent.convert.table;

import org.jspecify.annotations.NullMarked;

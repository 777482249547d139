/** What LENT's older cases mean today. */
@NullMarked
package org.rholent.solver.legacy;

import org.jspecify.annotations.NullMarked;

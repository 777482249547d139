/** Threads, global sums and the exchange of values across coupled patches. */
@NullMarked
package org.rholent.solver.parallel;

import org.jspecify.annotations.NullMarked;

/** What the benchmarks share. Each of the others lies in the package of its kernel, which is not public. */
@NullMarked
package org.rholent.solver.benchmark;

import org.jspecify.annotations.NullMarked;

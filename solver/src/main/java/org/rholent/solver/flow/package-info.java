/** The two-phase flow solver: its settings, the ρLENT time step and the case files of a run. */
@NullMarked
package org.rholent.solver.flow;

import org.jspecify.annotations.NullMarked;

package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.solver.flow.Simulation;

/** A function object: one row of figures for each step. */
interface Monitor {
    /** The names that C++ LENT gives the columns after the time; users' scripts read them. */
    List<String> columns();

    double[] measure(Simulation simulation);
}

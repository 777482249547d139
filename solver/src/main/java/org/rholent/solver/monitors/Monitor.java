package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.fv.RestartState;

/** A function object: one row of figures for each step. */
interface Monitor {
    /** The names that C++ LENT gives the columns after the time; users' scripts read them. */
    List<String> columns();

    /** Readies the monitor for a run, and says whether the state that a case starts from gets a row. */
    default boolean start(Simulation simulation, FoamCase foamCase) {
        return false;
    }

    double[] measure(Simulation simulation);

    /** Names what the monitor remembers from step to step. */
    default void carry(RestartState state) {}
}

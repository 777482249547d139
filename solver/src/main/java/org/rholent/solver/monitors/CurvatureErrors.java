package org.rholent.solver.monitors;

import java.util.List;
import org.rholent.solver.flow.CurvatureTrials;
import org.rholent.solver.flow.Simulation;

/** The table of {@code lentTestCurvature}, which measures its own figures. */
final class CurvatureErrors implements Monitor {
    @Override
    public List<String> columns() {
        return CurvatureTrials.COLUMNS;
    }

    @Override
    public double[] measure(Simulation simulation) {
        return simulation.figures();
    }
}

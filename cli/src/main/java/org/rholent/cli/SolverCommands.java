package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that run and set up simulations. */
final class SolverCommands {
    private SolverCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {}
}

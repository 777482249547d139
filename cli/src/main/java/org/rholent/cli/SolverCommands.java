package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that run and set up simulations. */
final class SolverCommands {
    private SolverCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("run", RunCommand::new);
        commands.put("clean", CleanCommand::new);
        commands.put("lentCreateFront", LentCreateFrontCommand::new);
        commands.put("lentSetFields", LentSetFieldsCommand::new);
        commands.put("lentFoam", LentFoamCommand::new);
    }
}

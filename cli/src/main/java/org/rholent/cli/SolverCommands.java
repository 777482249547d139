package org.rholent.cli;

import java.util.Map;
import java.util.function.Supplier;

/** The commands that run and set up simulations. */
final class SolverCommands {
    private SolverCommands() {}

    static void addTo(Map<String, Supplier<Object>> commands) {
        commands.put("run", RunCommand::new);
        commands.put("clean", CleanCommand::new);
        commands.put("verify", VerifyCommand::new);
        commands.put("icoFoam", IcoFoamCommand::new);
        commands.put("interFoam", ApplicationCommand.InterFoam::new);
        commands.put("interIsoFoam", ApplicationCommand.InterIsoFoam::new);
        commands.put("lentCreateFront", LentCreateFrontCommand::new);
        commands.put("lentSetFields", LentSetFieldsCommand::new);
        commands.put("lentSetCFLtimeStep", LentSetCflTimeStepCommand::new);
        commands.put("lentFoam", ApplicationCommand.Flow::new);
        commands.put("lentAdvect", ApplicationCommand.Advect::new);
        commands.put("lentReconstruct", ApplicationCommand.Reconstruct::new);
        commands.put("lentTestAdvection", ApplicationCommand.TestAdvection::new);
        commands.put("lentTestCurvature", ApplicationCommand.TestCurvature::new);
    }
}

package org.rholent.cli;

import java.util.concurrent.Callable;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.FlowSettings;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.monitors.FunctionObjects;
import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "lentFoam", description = "Solve a two-phase flow with the ρLENT method, in a case that is set up.")
final class LentFoamCommand implements Callable<Integer> {
    @Mixin
    CaseOption caseOption;

    @Mixin
    SolveOptions options;

    @Override
    public Integer call() {
        SetUpOptions common = options.setUp;
        FoamCase foamCase = FoamCase.open(caseOption.folder, common::warn);
        FlowSettings settings = new FlowSettings(foamCase);
        FunctionObjects functions = new FunctionObjects(foamCase, settings.fluids, common::warn);
        try (Workers workers = common.workers()) {
            FrontSetUp setUp = new FrontSetUp(foamCase, foamCase::mesh, common.compat, workers, common::warn);
            SolverCheck.doubts(foamCase, settings, setUp.mesh).forEach(common::warn);
            new SolverRun(options, foamCase).solve(settings, setUp, functions);
        }
        return ExitStatus.SUCCESS;
    }
}

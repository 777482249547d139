package org.rholent.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.CaseSettings;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.monitors.FunctionObjects;
import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** One of the applications with a front in a case that is set up, whichever its {@code controlDict} names. */
abstract class ApplicationCommand implements Callable<Integer> {
    @Mixin
    CaseOption caseOption;

    @Mixin
    SolveOptions options;

    @Mixin
    ParallelOption parallel;

    final int run(Application application, FlowOptions flags) throws IOException {
        SetUpOptions common = options.setUp;
        FoamCase foamCase = FoamCase.open(caseOption.folder, common::warn);
        common.requireCompatFits(application);
        if (parallel.parallel && application == Application.CURVATURE_TEST) {
            throw new ParameterException(
                    common.spec.commandLine(), application.word + " runs on one process; leave out -parallel or -np");
        }
        Refusal.requireLentCase(foamCase, application);
        try {
            CaseLock.during(foamCase.folder(), () -> solve(foamCase, application, flags));
        } catch (InputException problem) {
            throw Refusal.complete(foamCase, application.word, problem);
        }
        return ExitStatus.SUCCESS;
    }

    private void solve(FoamCase foamCase, Application application, FlowOptions flags) {
        SetUpOptions common = options.setUp;
        CaseSettings settings = new CaseSettings(foamCase, application, common::note);
        FunctionObjects functions = new FunctionObjects(foamCase, settings, common::warn);
        try (Workers workers = common.workers()) {
            FrontSetUp setUp = common.frontSetUp(foamCase, settings.front, parallel.subdomain(foamCase), workers);
            SolverCheck.doubts(foamCase, settings, setUp.mesh).forEach(common::warn);
            new SolverRun(options, flags.numerics(common.compat), foamCase).solve(settings, setUp, functions);
        }
    }

    @Command(name = "lentFoam", description = "Solve a two-phase flow with the ρLENT method, in a case that is set up.")
    static final class Flow extends ApplicationCommand {
        @Mixin
        FlowOptions flags;

        @Override
        public Integer call() throws IOException {
            return run(Application.FLOW, flags);
        }
    }

    @Command(name = "interFoam", description = "Solve a case of OpenFOAM's interFoam with the ρLENT method.")
    static final class InterFoam extends ApplicationCommand {
        @Override
        public Integer call() throws IOException {
            return run(Application.INTER_FOAM, new FlowOptions());
        }
    }

    @Command(name = "interIsoFoam", description = "Solve a case of OpenFOAM's interIsoFoam with the ρLENT method.")
    static final class InterIsoFoam extends ApplicationCommand {
        @Override
        public Integer call() throws IOException {
            return run(Application.INTER_ISO_FOAM, new FlowOptions());
        }
    }

    @Command(name = "lentAdvect", description = "Move the front with the velocity that divFree prescribes.")
    static final class Advect extends ApplicationCommand {
        @Override
        public Integer call() throws IOException {
            return run(Application.ADVECTION, new FlowOptions());
        }
    }

    @Command(name = "lentTestAdvection", description = "Do as lentAdvect, and write the errors of each step.")
    static final class TestAdvection extends ApplicationCommand {
        @Override
        public Integer call() throws IOException {
            return run(Application.ADVECTION_TEST, new FlowOptions());
        }
    }

    @Command(name = "lentReconstruct", description = "Reconstruct a front at rest, step after step.")
    static final class Reconstruct extends ApplicationCommand {
        @Option(names = "-once", description = "Take one step, as -steps 1 does.")
        boolean once;

        @Override
        public Integer call() throws IOException {
            if (once) {
                options.setSteps(1);
            }
            return run(Application.RECONSTRUCTION, new FlowOptions());
        }
    }

    @Command(name = "lentTestCurvature", description = "Measure a curvature model's error on shapes that are known.")
    static final class TestCurvature extends ApplicationCommand {
        @Override
        public Integer call() throws IOException {
            return run(Application.CURVATURE_TEST, new FlowOptions());
        }
    }
}

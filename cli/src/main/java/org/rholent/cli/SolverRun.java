package org.rholent.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.CaseSettings;
import org.rholent.solver.flow.Clock;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.flow.Numerics;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.flow.StepObserver;
import org.rholent.solver.flow.TimeLoop;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.monitors.FunctionObjects;

/** Runs an application in a case that is set up, with its log, its progress and its ways of being stopped. */
record SolverRun(SolveOptions options, Numerics numerics, FoamCase foamCase) {
    static final String LINEAR_SOLVERS =
            "Pressure is solved by conjugate gradients with multigrid, velocity by BiCGStab, whatever"
                    + " fvSolution names; its tolerances and iteration limits apply.\n";

    void solve(CaseSettings settings, FrontSetUp setUp, FunctionObjects functions) {
        Simulation simulation = new Simulation(foamCase, settings, setUp, numerics, options.front);
        drive(
                simulation,
                settings.application.word,
                banner(simulation, settings),
                () -> functions.start(simulation, foamCase));
    }

    /** Opens the function objects only if there is a step to take. */
    void drive(TimeLoop loop, String application, String banner, Supplier<List<StepObserver>> functions) {
        PrintWriter out = options.setUp.spec.commandLine().getOut();
        Clock clock = loop.clock;
        if (!clock.isRunning()) {
            loop.resume(line -> {});
            out.println("Nothing to do: controlDict stops the run at its start, time " + clock.name()
                    + "; raise endTime, or start over with 'rholent clean'");
            return;
        }
        int firstIndex = clock.index();
        try (StopSignal signal = new StopSignal()) {
            try (RunLog log = new RunLog(out, foamCase.folder(), application, firstIndex > 0, options.setUp.notes)) {
                log.println(banner);
                List<StepObserver> observers = new ArrayList<>(functions.get());
                observers.add(() -> log.show(
                        clock, Math.max(clock.progress(), (clock.index() - firstIndex) / (double) options.steps)));
                loop.run(
                        observers,
                        () -> signal.isRaised() || clock.index() - firstIndex >= options.steps,
                        log::println);
            }
            int steps = clock.index() - firstIndex;
            out.println(steps + (steps == 1 ? " step" : " steps") + " to time " + clock.name()
                    + (clock.writes() ? "" : ", which is no write time and was not written") + "; results are in "
                    + foamCase.folder().toAbsolutePath().normalize());
            out.println("End");
        }
    }

    /** The end of the log's first line. */
    String size(FvMesh mesh) {
        return mesh.subdomain.allCells() + " cells, "
                + (Ranks.world().size() > 1 ? "processes: " + Ranks.world().size() + ", " : "") + "threads: "
                + options.setUp.threads + "\n";
    }

    private String banner(Simulation simulation, CaseSettings settings) {
        boolean flows = settings.application.solvesFlow();
        return (flows ? "ρLENT" : settings.application.word) + " with "
                + (numerics.compat() ? "the numerics of C++ LENT" : "default numerics")
                + (numerics.densityEquation() ? "" : ", without the density equation")
                + (numerics.relativeFrame() ? ", in a frame that follows the second phase" : "")
                + (numerics.normalVelocity() ? ", moving the front along its normal" : "") + ": "
                + size(simulation.mesh()) + (flows ? LINEAR_SOLVERS : "")
                + (settings.application.startsFromAlpha()
                        ? "This " + settings.application.word
                                + " case is solved with ρLENT, not with a volume of fluid: a tracked front gives "
                                + settings.fluids.alphaName() + ", so its schemes and solver controls have no effect.\n"
                        : "")
                + (numerics.compat() && settings.fitsPointCells
                        ? "With -compat, Gauss linear stands in for pointCellsLeastSquares.\n"
                        : "")
                + (settings.application.advects() && settings.velocity == null
                        ? "No divFree is given, so the stored U moves the front.\n"
                        : "")
                + "Starting at time " + simulation.clock.name() + "\n";
    }
}

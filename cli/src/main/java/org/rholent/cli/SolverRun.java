package org.rholent.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.Clock;
import org.rholent.solver.flow.FlowSettings;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.flow.Simulation;
import org.rholent.solver.flow.StepObserver;
import org.rholent.solver.monitors.FunctionObjects;

/** Runs the solver in a case that is set up, with its log, its progress and its ways of being stopped. */
record SolverRun(SolveOptions options, FoamCase foamCase) {

    void solve(FlowSettings settings, FrontSetUp setUp, FunctionObjects functions) {
        PrintWriter out = options.setUp.spec.commandLine().getOut();
        Simulation simulation = new Simulation(foamCase, settings, setUp, options.numerics(), options.front);
        Clock clock = simulation.clock;
        if (!clock.isRunning()) {
            out.println("Nothing to do: controlDict stops the run at its start, time " + clock.name()
                    + "; raise endTime, or start over with 'rholent clean'");
            return;
        }
        int firstIndex = clock.index();
        try (StopSignal signal = new StopSignal()) {
            try (RunLog log = new RunLog(out, foamCase.folder(), firstIndex > 0)) {
                log.println(banner(simulation));
                List<StepObserver> observers = new ArrayList<>(functions.start(simulation, foamCase));
                observers.add(finished -> log.show(
                        clock, Math.max(clock.progress(), (clock.index() - firstIndex) / (double) options.steps)));
                simulation.run(
                        observers,
                        () -> signal.isRaised() || clock.index() - firstIndex >= options.steps,
                        log::println);
            }
            out.println((clock.index() - firstIndex) + " steps to time " + clock.name()
                    + (clock.writes() ? "" : ", which is no write time and was not written") + "; results are in "
                    + foamCase.folder().toAbsolutePath().normalize());
            out.println("End");
        }
    }

    private String banner(Simulation simulation) {
        return "ρLENT with " + (options.setUp.compat ? "the numerics of C++ LENT" : "default numerics")
                + (options.noDensityEquation ? ", without the density equation" : "") + ": "
                + simulation.fields.mesh.cells + " cells, threads: " + options.setUp.threads + "\n"
                + "Pressure is solved by conjugate gradients with multigrid, velocity by BiCGStab, whatever"
                + " fvSolution names; its tolerances and iteration limits apply.\n"
                + "Starting at time " + simulation.clock.name() + "\n";
    }
}

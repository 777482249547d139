package org.rholent.solver.flow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.solver.flow.PhaseTimer.Phase;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.parallel.Communicator;

/** What every solver's run has: a time folder to start from, a clock, a log, ways to stop, and results. */
public abstract class TimeLoop {
    public final Clock clock;

    final TimeFolder startFolder;
    final Checkpoint start;
    final ResultWriter writer;
    private final Communicator ranks;
    private final ControlWatch watch;
    private final Consumer<String> warnings;
    private final Purge purge;
    private List<StepObserver> observers = List.of();

    TimeLoop(FoamCase foamCase, FvMesh mesh, TimeControls controls, ControlWatch watch, Consumer<String> warnings) {
        ranks = mesh.workers.communicator();
        this.watch = watch;
        this.warnings = warnings;
        startFolder = Checkpoint.startFolder(mesh.subdomain.resultsOf(foamCase), controls, ranks);
        start = Checkpoint.read(startFolder);
        boolean keepsDeltaT = controls.adjustment().enabled() && start.index() > 0 && start.deltaT() > 0;
        clock = new Clock(
                controls, start.time(), start.index(), keepsDeltaT ? start.deltaT() : controls.deltaT(), ranks);
        purge = new Purge(mesh.subdomain.resultsOf(foamCase), controls.purgeWrite(), warnings);
        writer = new ResultWriter(foamCase, mesh, this::carryAll, purge);
    }

    /** Takes steps until the end time, or until {@code stopRequested} says after a step that it is the last. */
    public final void run(List<StepObserver> observers, BooleanSupplier stopRequested, Consumer<String> log) {
        this.observers = observers;
        resume(log);
        begin();
        try {
            while (clock.isRunning()) {
                takeStep(stopRequested, log);
                watch.apply(clock, ranks, log, warnings);
            }
            clock.phases.enter(Phase.WRITING);
            writer.finish();
        } finally {
            writer.salvage();
        }
        log.accept(clock.phases.report());
        // A process that left before the others have written would have mpirun end them.
        ranks.meet();
    }

    private void takeStep(BooleanSupplier stopRequested, Consumer<String> log) {
        clock.phases.enter(Phase.OTHER);
        if (clock.controls().adjustment().enabled()) {
            adjustStep();
        }
        clock.advance();
        String outcome = step();
        clock.phases.enter(Phase.OTHER);
        log.accept("Time = " + clock.name() + "\n"
                + "deltaT = " + Numbers.general(clock.deltaT(), 6) + "\n"
                + outcome + "ExecutionTime = " + Numbers.general(clock.wallSeconds(), 4) + " s\n");
        if (ranks.any(stopRequested.getAsBoolean())) {
            clock.stopAndWrite();
        }
        clock.phases.enter(Phase.MONITORS);
        observers.forEach(StepObserver::afterStep);
        clock.phases.enter(Phase.WRITING);
        if (clock.writes()) {
            write();
        }
        writer.poll();
    }

    /** Takes over the exact state of the run that wrote the start folder, and purges what that was kept from purging. */
    public final void resume(Consumer<String> log) {
        if (start.index() == 0) {
            return;
        }
        try {
            RestartFolder restart = new RestartFolder(startFolder.path());
            String obstacle = restart.obstacle(mesh());
            if (ranks.any(obstacle != null)) {
                log.accept("Going on from the fields of " + startFolder.name()
                        + " as they are written, without the exact state: "
                        + Objects.requireNonNullElse(obstacle, "another process has none that fits") + "\n");
                return;
            }
            restart.restore(this::carryAll);
            purge.apply();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private void carryAll(RestartState state) {
        clock.carry(state);
        purge.carry(state);
        carry(state);
        observers.forEach(observer -> observer.carry(state));
    }

    /** Names what the solver's steps take over from earlier ones. */
    void carry(RestartState state) {}

    public abstract FvMesh mesh();

    /** The scalars and vectors by slot that function objects may look at, under their files' names. */
    public abstract Map<String, double[]> cellFields();

    /** Writes what is due before the first step of this run. */
    void begin() {}

    /** Sizes the coming step under {@code adjustTimeStep}. */
    void adjustStep() {}

    /** Takes the step that the clock has just begun, and returns its lines for the log. */
    abstract String step();

    /** Writes the current time's folder. */
    abstract void write();
}

package org.rholent.solver.flow;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.solver.fv.FvMesh;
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

    TimeLoop(FoamCase foamCase, FvMesh mesh, TimeControls controls, ControlWatch watch, Consumer<String> warnings) {
        ranks = mesh.workers.communicator();
        this.watch = watch;
        this.warnings = warnings;
        startFolder = Checkpoint.startFolder(mesh.subdomain.resultsOf(foamCase), controls, ranks);
        start = Checkpoint.read(startFolder);
        boolean keepsDeltaT = controls.adjustment().enabled() && start.index() > 0 && start.deltaT() > 0;
        clock = new Clock(
                controls, start.time(), start.index(), keepsDeltaT ? start.deltaT() : controls.deltaT(), ranks);
        writer = new ResultWriter(foamCase, mesh);
    }

    /** Takes steps until the end time, or until {@code stopRequested} says after a step that it is the last. */
    public final void run(List<StepObserver> observers, BooleanSupplier stopRequested, Consumer<String> log) {
        begin();
        while (clock.isRunning()) {
            if (clock.controls().adjustment().enabled()) {
                adjustStep();
            }
            clock.advance();
            String outcome = step();
            log.accept("Time = " + clock.name() + "\n"
                    + "deltaT = " + Numbers.general(clock.deltaT(), 6) + "\n"
                    + outcome + "ExecutionTime = " + Numbers.general(clock.wallSeconds(), 4) + " s\n");
            if (ranks.any(stopRequested.getAsBoolean())) {
                clock.stopAndWrite();
            }
            observers.forEach(StepObserver::afterStep);
            if (clock.writes()) {
                write();
            }
            watch.apply(clock, ranks, log, warnings);
        }
        // A process that left before the others have written would have mpirun end them.
        ranks.meet();
    }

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

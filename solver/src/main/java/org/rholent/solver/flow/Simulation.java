package org.rholent.solver.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.solver.front.Front;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;

/** A run of one of the applications: its start, its time loop and what it writes. */
public final class Simulation {
    /** The share of the dispersed phase by which a stored alpha may differ from the front's without a warning. */
    private static final double STALE_ALPHA = 0.05;

    public final Clock clock;
    public final FlowFields fields;
    public final Fluids fluids;

    private final FoamCase foamCase;
    private final Application application;
    private final FrontSetUp setUp;

    private final Path caseFolder;
    private final TrackedInterface tracked;
    private final Stepper stepper;
    private final ResultWriter writer;

    private double firstStepVolume;

    /**
     * Reads the state to start from, and writes nothing.
     *
     * @param givenFront a surface to start from as it is, in place of the case's own
     */
    public Simulation(
            FoamCase foamCase, CaseSettings settings, FrontSetUp setUp, Numerics numerics, @Nullable Path givenFront) {
        this.foamCase = foamCase;
        application = settings.application;
        this.setUp = setUp;

        caseFolder = foamCase.folder();
        tracked = setUp.tracked;
        fluids = settings.fluids;
        TimeControls controls = settings.time;
        TimeFolder folder = Checkpoint.startFolder(foamCase, controls);
        Checkpoint start = Checkpoint.read(folder);
        boolean keepsDeltaT = controls.adjustment().enabled() && start.index() > 0 && start.deltaT() > 0;
        clock = new Clock(controls, start.time(), start.index(), keepsDeltaT ? start.deltaT() : controls.deltaT());
        fields = new FlowFields(foamCase, folder.path(), settings, setUp);
        firstStepVolume = start.index() > 0 ? start.firstStepVolume() : Double.NaN;
        fields.frame.place(start.frameOffset());
        if (settings.trials == null) {
            startFront(start, givenFront);
            if (settings.flow == null || !numerics.compat()) {
                takeAlphaFromFront();
            }
        } else if (givenFront != null) {
            throw new InputException(
                    givenFront, "lentTestCurvature makes its fronts from frontSurface; leave out -front");
        }
        stepper = stepper(settings, numerics);
        writer = new ResultWriter(caseFolder);
    }

    private Stepper stepper(CaseSettings settings, Numerics numerics) {
        if (settings.flow != null) {
            return new FlowStepper(fields, tracked, settings.flow, numerics, clock);
        }
        if (settings.trials != null) {
            return new CurvatureStepper(fields, setUp, settings.trials, numerics.compat());
        }
        return settings.application.advects()
                ? new AdvectionStepper(fields, tracked, settings.velocity, numerics, clock)
                : new ReconstructionStepper(fields, tracked);
    }

    /** Takes steps until the end time, or until {@code stopRequested} says after a step that it is the last. */
    public void run(List<StepObserver> observers, BooleanSupplier stopRequested, Consumer<String> log) {
        ControlWatch watch = new ControlWatch(caseFolder);
        if (clock.index() == 0) {
            writer.writeFront(tracked.front(), 0);
            if (application == Application.ADVECTION_TEST) {
                // Its errors count from the front as it was remeshed, also in a run that goes on later.
                setUp.setFields(foamCase, fields.folder);
            }
        }
        while (clock.isRunning()) {
            if (clock.controls().adjustment().enabled()) {
                stepper.adjust(clock);
            }
            clock.advance();
            String outcome = stepper.step(clock);
            if (Double.isNaN(firstStepVolume)) {
                firstStepVolume = front().volume(fields.mesh.emptyDirection);
            }
            log.accept(report(outcome));
            observers.forEach(observer -> observer.afterStep(this));
            if (stopRequested.getAsBoolean()) {
                clock.stopAndWrite();
            }
            if (clock.writes()) {
                write();
            }
            watch.apply(clock, log, setUp.warnings);
        }
    }

    /** What the last step has measured for the application's own table. */
    public double[] figures() {
        return stepper.figures();
    }

    public Front front() {
        return tracked.front();
    }

    /** The front's volume now, over its volume after the first step. */
    public double relativeFrontVolume() {
        return front().volume(fields.mesh.emptyDirection) / firstStepVolume;
    }

    private void startFront(Checkpoint start, @Nullable Path givenFront) {
        if (start.index() == 0 && !fields.hasDistance()) {
            throw new InputException(
                    fields.folder.resolve("pointSignedDistance"),
                    "the distance field holds no front yet; run lentSetFields first, or use 'rholent run'");
        }
        if (givenFront != null) {
            setUp.loadFront(givenFront);
        } else if (start.index() > 0) {
            Path file = ResultWriter.frontFile(caseFolder, start.index());
            if (!Files.exists(file)) {
                throw new InputException(
                        file, "no such file, and the run cannot go on without its front; name one with -front");
            }
            setUp.resumeFront(file);
            if (!Double.isNaN(start.targetVolume())) {
                tracked.setTargetVolume(start.targetVolume());
            }
        } else {
            setUp.loadFront(foamCase);
            tracked.remeshAtStart();
            tracked.updateDistance();
        }
    }

    /** The first step's old density then belongs to the very front that moves, whatever precision the file had. */
    private void takeAlphaFromFront() {
        FvMesh mesh = fields.mesh;
        double[] stored = fields.alpha.values.clone();
        tracked.volumeFractions(fields.alpha);
        double difference = 0;
        double dispersed = 0;
        for (int cell = 0; cell < mesh.cells; cell++) {
            difference += mesh.volume[cell] * Math.abs(stored[cell] - fields.alpha.values[cell]);
            dispersed += mesh.volume[cell] * (1 - fields.alpha.values[cell]);
        }
        if (difference > STALE_ALPHA * dispersed) {
            setUp.warnings.accept(fields.folder.resolve(fluids.alphaName()) + ": does not match the front, from which"
                    + " the run starts; after a change of the front, run 'rholent clean' or lentSetFields");
        }
    }

    private String report(String outcome) {
        return "Time = " + clock.name() + "\n"
                + "deltaT = " + Numbers.general(clock.deltaT(), 6) + "\n"
                + "Front: " + front().triangleCount() + " triangles\n"
                + outcome + "ExecutionTime = " + Numbers.general(clock.wallSeconds(), 4) + " s\n";
    }

    private void write() {
        writer.writeTime(
                clock,
                new Checkpoint(
                        clock.time(),
                        clock.index(),
                        clock.deltaT(),
                        tracked.targetVolume(),
                        firstStepVolume,
                        fields.frame.offset()),
                front(),
                fields.toStored(tracked.distance, stepper.results()));
    }
}

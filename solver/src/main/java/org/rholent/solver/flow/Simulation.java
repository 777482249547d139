package org.rholent.solver.flow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.front.FreeSurface;
import org.rholent.solver.front.Front;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/** A run of one of the applications that have a front: its start, its steps and what it writes. */
public final class Simulation extends TimeLoop {
    /** The share of the dispersed phase by which a stored alpha may differ from the front's without a warning. */
    private static final double STALE_ALPHA = 0.05;

    public final FlowFields fields;
    public final Fluids fluids;

    private final FoamCase foamCase;
    private final Application application;
    private final FrontSetUp setUp;

    private final Path caseFolder;
    private final TrackedInterface tracked;
    private final Stepper stepper;

    private double firstStepVolume;

    /**
     * Reads the state to start from, and writes nothing.
     *
     * @param givenFront a surface to start from as it is, in place of the case's own
     */
    public Simulation(
            FoamCase foamCase, CaseSettings settings, FrontSetUp setUp, Numerics numerics, @Nullable Path givenFront) {
        super(
                foamCase,
                setUp.mesh,
                settings.time,
                new ControlWatch(foamCase.folder(), TimeControls::read),
                setUp.warnings);
        this.foamCase = foamCase;
        application = settings.application;
        this.setUp = setUp;

        caseFolder = foamCase.folder();
        tracked = setUp.tracked;
        fluids = settings.fluids;
        fields = new FlowFields(foamCase, startFolder.path(), settings, setUp);
        firstStepVolume = start.index() > 0 ? start.firstStepVolume() : Double.NaN;
        fields.frame.place(start.frameOffset());
        if (settings.flow != null && application.startsFromAlpha()) {
            FreeSurface surface = FreeSurfaceStart.of(foamCase, fields, setUp, start, fluids.alphaName(), givenFront);
            stepper = new FreeSurfaceStepper(fields, tracked, surface, settings.flow, numerics, clock);
            return;
        }
        if (settings.trials == null) {
            startFront(givenFront);
            if (settings.flow == null || !numerics.compat()) {
                takeAlphaFromFront();
            }
        } else if (givenFront != null) {
            throw new InputException(
                    givenFront, "lentTestCurvature makes its fronts from frontSurface; leave out -front");
        }
        stepper = stepper(settings, numerics);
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

    @Override
    void carry(RestartState state) {
        state.field("U", fields.velocity);
        state.field("p_rgh", fields.dynamicPressure);
        state.array("phi", fields.flux);
        // What belongs to the front holds only for the one that was written, and not for one from -front.
        int fingerprint = Arrays.hashCode(front().toSurface().points());
        if (state.number("front", fingerprint) == fingerprint) {
            state.field("alpha", fields.alpha);
            tracked.carryDistances(state);
        }
        tracked.carryMotion(state);
        stepper.carry(state);
    }

    @Override
    void begin() {
        if (clock.index() == 0) {
            writer.writeFront(tracked.front(), 0);
            if (application == Application.ADVECTION_TEST) {
                // Its errors count from the front as it was remeshed, also in a run that goes on later.
                setUp.setFields(foamCase, fields.folder);
            }
        }
    }

    @Override
    void adjustStep() {
        stepper.adjust(clock);
    }

    @Override
    String step() {
        String outcome = stepper.step(clock);
        if (Double.isNaN(firstStepVolume)) {
            firstStepVolume = front().volume(fields.mesh.emptyDirection);
        }
        return "Front: " + front().triangleCount() + " triangles\n" + outcome;
    }

    @Override
    public FvMesh mesh() {
        return fields.mesh;
    }

    @Override
    public Map<String, double[]> cellFields() {
        return Map.of(
                "U",
                fields.velocity.values,
                "p",
                fields.pressure,
                "p_rgh",
                fields.dynamicPressure.values,
                fluids.alphaName(),
                fields.alpha.values);
    }

    /** What the last step has measured for the application's own table. */
    public double[] figures() {
        return stepper.figures();
    }

    public Front front() {
        return tracked.front();
    }

    /** The volume inside the front, if it is closed or symmetry planes close it; else NaN. */
    public double enclosedVolume() {
        return tracked.enclosedVolume();
    }

    /** The front's volume now, over its volume after the first step. */
    public double relativeFrontVolume() {
        return front().volume(fields.mesh.emptyDirection) / firstStepVolume;
    }

    private void startFront(@Nullable Path givenFront) {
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
        for (int cell = 0; cell < mesh.ownCells; cell++) {
            difference += mesh.volume[cell] * Math.abs(stored[cell] - fields.alpha.values[cell]);
            dispersed += mesh.volume[cell] * (1 - fields.alpha.values[cell]);
        }
        if (mesh.workers.communicator().sum(difference - STALE_ALPHA * dispersed) > 0) {
            setUp.warnings.accept(fields.folder.resolve(fluids.alphaName()) + ": does not match the front, from which"
                    + " the run starts; after a change of the front, run 'rholent clean' or lentSetFields");
        }
    }

    @Override
    void write() {

        writer.writeTime(
                clock,
                new Checkpoint(
                        clock.time(),
                        clock.index(),
                        clock.deltaT(),
                        tracked.targetVolume(),
                        firstStepVolume,
                        fields.frame.offset()),
                tracked.inFullBand(() -> fields.toStored(tracked.distance, stepper.results())),
                front());
    }
}

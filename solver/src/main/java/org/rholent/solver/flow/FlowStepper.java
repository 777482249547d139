package org.rholent.solver.flow;

import java.util.List;
import org.rholent.io.field.Field;
import org.rholent.solver.flow.PhaseTimer.Phase;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FieldRole;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.fv.StoredFields;

/** {@code lentFoam}: the ρLENT method (Liu, Tolle, Bothe and Marić, J. Comput. Phys. 493, 2023). */
final class FlowStepper implements Stepper {
    private final FlowFields fields;
    private final TrackedInterface tracked;
    private final CouplingControls coupling;
    private final Numerics numerics;
    private final FrontVelocity frontVelocity;
    private final Mixture mixture;
    private final Saample saample;

    /** Without surface tension, the curvature and most of the band are found only to be written. */
    private final boolean capillary;

    FlowStepper(FlowFields fields, TrackedInterface tracked, FlowSettings settings, Numerics numerics, Clock clock) {
        this.fields = fields;
        this.tracked = tracked;
        this.numerics = numerics;
        coupling = settings.coupling;
        capillary = settings.fluids.surfaceTension() > 0;
        if (!capillary && !numerics.normalVelocity()) {
            tracked.narrowBand();
        }
        frontVelocity = new FrontVelocity(fields, tracked, numerics);
        mixture = new Mixture(fields.alpha, settings.fluids, numerics);
        tracked.weighMotionBy(mixture.density);
        saample = new Saample(fields, tracked, mixture, settings, numerics);
        if (clock.index() == 0) {
            saample.prepareInitialFields(clock.time());
        }
    }

    @Override
    public void adjust(Clock clock) {
        frontVelocity.steerFrame();
        Courant.adjust(clock, fields, fields.frame.relative(fields.flux));
    }

    @Override
    public String step(Clock clock) {
        frontVelocity.steerFrame();
        fields.frame.advance(clock.deltaT());
        Saample.Outcome outcome = solve(clock);
        return Courant.report(fields, clock, numerics) + fields.frame.report() + report(outcome);
    }

    /** The paper's Algorithm 1. */
    private Saample.Outcome solve(Clock clock) {
        clock.phases.enter(Phase.FRONT);
        double[] velocity = frontVelocity.bySlot();
        tracked.reconstructIfDue(clock.index());
        tracked.advectKeepingVolumes(velocity, clock.deltaT());
        clock.phases.enter(Phase.DISTANCE);
        tracked.updateDistance();
        clock.phases.enter(Phase.GEOMETRY);
        tracked.volumeFractions(fields.alpha);
        if (capillary) {
            tracked.curvature(fields.curvature);
        }
        mixture.updateFaces(tracked);
        saample.updateSurfaceTension(clock.deltaT());
        Saample.Outcome outcome = saample.solve(clock);
        clock.phases.enter(Phase.OTHER);
        mixture.resetFromAlpha();
        return outcome;
    }

    private String report(Saample.Outcome outcome) {
        String verdict = !coupling.checksFlux() ? "" : outcome.converged() ? "converged in " : "not converged in ";
        return "LentSC: " + verdict + outcome.outerIterations() + " iterations; " + outcome.pressureSolves()
                + " pressure solves took " + outcome.pressureIterations() + " iterations\n";
    }

    @Override
    public void carry(RestartState state) {
        if (state.restores()) {
            mixture.resetFromAlpha();
        }
        saample.carry(state);
    }

    @Override
    public List<Field> results() {
        if (!capillary) {
            tracked.curvature(fields.curvature);
        }
        return results(fields);
    }

    static List<Field> results(FlowFields fields) {
        return List.of(
                StoredFields.store("U", fields.velocity),
                StoredFields.store("p_rgh", fields.dynamicPressure),
                StoredFields.storeCalculated("p", fields.mesh, FieldRole.PRESSURE.dimensions(), fields.pressure),
                StoredFields.storeFlux("phi", fields.mesh, fields.flux),
                StoredFields.storeCalculated("cell_curvature", fields.mesh, FlowFields.CURVATURE, fields.curvature));
    }
}

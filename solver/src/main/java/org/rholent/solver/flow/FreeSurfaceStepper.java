package org.rholent.solver.flow;

import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.Numbers;
import org.rholent.io.field.Field;
import org.rholent.solver.flow.PhaseTimer.Phase;
import org.rholent.solver.front.FreeSurface;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.RestartState;

/** {@code interFoam} and {@code interIsoFoam}: the steps of {@link FlowStepper}, with a {@link FreeSurface} as the front. */
final class FreeSurfaceStepper implements Stepper {
    private final FlowFields fields;
    private final TrackedInterface tracked;
    private final FreeSurface surface;
    private final FlowSettings settings;
    private final Numerics numerics;
    private final Mixture mixture;
    private final Saample saample;

    FreeSurfaceStepper(
            FlowFields fields,
            TrackedInterface tracked,
            FreeSurface surface,
            FlowSettings settings,
            Numerics numerics,
            Clock clock) {
        this.fields = fields;
        this.tracked = tracked;
        this.surface = surface;
        this.settings = settings;
        this.numerics = numerics;
        if (settings.coupling.frozen() && fields.faceCourantRate() == 0) {
            throw new InputException(
                    fields.folder.resolve("U"),
                    "this velocity is zero and frozenFlow keeps it so; give U the flow, as setFlow is not run");
        }
        mixture = new Mixture(fields.alpha, settings.fluids, numerics);
        saample = new Saample(fields, tracked, mixture, settings, numerics);
        if (clock.index() == 0) {
            saample.prepareInitialFields(clock.time());
        }
    }

    @Override
    public void adjust(Clock clock) {
        Courant.adjust(clock, fields, surface.courantRate(fields.flux), longestStep());
    }

    /**
     * A wave is stable while ω Δt ≤ 2, with ω² = (|Δρ| g k + σ k³)/(ρ₁ + ρ₂). The smoothing of the curvature leaves no
     * capillary wave shorter than about four cells; gravity acts on those of two.
     */
    private double longestStep() {
        Fluids fluids = settings.fluids;
        double shortest = Math.PI / surface.finestSpacing();
        double gravity =
                settings.gravity.mean().length() + settings.gravity.amplitude().length();
        double restoring = Math.abs(fluids.first().density() - fluids.second().density()) * gravity * shortest
                + fluids.surfaceTension() * Math.pow(shortest / 2, 3);
        return settings.coupling.frozen()
                ? Double.POSITIVE_INFINITY
                : 2 * Math.sqrt((fluids.first().density() + fluids.second().density()) / restoring);
    }

    @Override
    public String step(Clock clock) {
        clock.phases.enter(Phase.FRONT);
        surface.advance(fields.flux, mixture.oldDensity, clock.deltaT(), clock.index());
        String phase = "Phase-1 volume fraction = " + Numbers.general(surface.filledShare(), 6) + "\n";
        if (settings.coupling.frozen()) {
            mixture.resetFromAlpha();
            return phase + Courant.report(fields, clock, numerics);
        }
        clock.phases.enter(Phase.GEOMETRY);
        tracked.curvature(fields.curvature);
        mixture.updateFaces(tracked);
        saample.updateSurfaceTension(clock.deltaT());
        Saample.Outcome outcome = saample.solve(clock);
        clock.phases.enter(Phase.OTHER);
        mixture.resetFromAlpha();
        return phase + Courant.report(fields, clock, numerics) + "PIMPLE: " + outcome.outerIterations()
                + " iterations; " + outcome.pressureSolves() + " pressure solves took " + outcome.pressureIterations()
                + " iterations\n";
    }

    @Override
    public void carry(RestartState state) {
        surface.carry(state);
        if (state.restores()) {
            mixture.resetFromAlpha();
        }
        saample.carry(state);
    }

    @Override
    public List<Field> results() {
        return FlowStepper.results(fields);
    }
}

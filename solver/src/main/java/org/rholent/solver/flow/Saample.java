package org.rholent.solver.flow;

import org.jspecify.annotations.Nullable;
import org.rholent.solver.flow.PhaseTimer.Phase;
import org.rholent.solver.front.TrackedInterface;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.MomentumEquation;
import org.rholent.solver.fv.MomentumFluxes;
import org.rholent.solver.fv.NormalGradient;
import org.rholent.solver.fv.Reconstruction;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.fv.Schemes;

/**
 * Couples pressure and velocity within a step by SAAMPLE (Tolle, Bothe and Marić, Comput. Fluids 200, 2020): outer
 * iterations linearise the mass flux, inner ones correct the pressure, and residuals, not counts, end both.
 */
final class Saample {
    /** The first step starts from a pressure that knows nothing of the forces, and may iterate this much longer. */
    private static final int FIRST_STEP_FACTOR = 10;

    /**
     * The outer iterations that update the limiter, and any extrapolation to the faces. Its switching would slow the later ones, or keep them in a cycle. It lags
     * by a part of one step's change and scales a term of the order h, so the error is of second order.
     */
    private static final int LIMITER_UPDATES = 2;

    /** In the first step the limiter is held only on a stall. An iteration that leaves more than this share of the last one's change has stalled. */
    private static final double STALLED = 0.9;

    /** How a step's iteration went. */
    record Outcome(int outerIterations, boolean converged, int pressureSolves, int pressureIterations) {}

    private final FvMesh mesh;
    private final FlowFields fields;
    private final TrackedInterface tracked;
    private final Fluids fluids;
    private final Gravity gravity;
    private final Mixture mixture;
    private final CouplingControls controls;
    private final Numerics numerics;
    private final FaceForces forces;
    private final @Nullable BackwardStep backward;
    private final @Nullable SurfaceDiffusion surfaceDiffusion;
    private final @Nullable ExtendedJump extendedJump;
    private final MomentumFluxes momentumFluxes;
    private final MomentumEquation momentum;
    private final @Nullable VelocityPrediction prediction;
    private final PressureCorrection pressure;
    private final double[] oldVelocity;

    /** The largest change of the flux in the outer iteration before the last. */
    private double fluxChange;

    Saample(FlowFields fields, TrackedInterface tracked, Mixture mixture, FlowSettings settings, Numerics numerics) {
        this.mesh = fields.mesh;
        this.fields = fields;
        this.tracked = tracked;
        this.mixture = mixture;
        this.numerics = numerics;
        fluids = settings.fluids;
        gravity = settings.gravity;
        controls = settings.coupling;
        Schemes schemes = numerics.compat() ? settings.schemes.withoutPointCells() : settings.schemes;
        NormalGradient normalGradient = new NormalGradient(mesh, schemes.pressure(), schemes.pressureGradient());
        Reconstruction reconstruction = new Reconstruction(mesh);
        forces = new FaceForces(mesh, fluids, gravity, normalGradient);
        backward = settings.backward == null ? null : new BackwardStep(mesh, fluids);
        // The semi-implicit term is a viscosity of first order in Δt, which would spoil a second-order scheme.
        boolean explicitTension = numerics.compat() || backward != null || fluids.surfaceTension() == 0;
        surfaceDiffusion = explicitTension ? null : new SurfaceDiffusion(mesh, normalGradient);
        momentumFluxes = new MomentumFluxes(
                fields.velocity,
                schemes.convection(),
                schemes.velocityGradient(),
                normalGradient,
                MomentumFluxes.Stress.FULL);
        if (controls.faceMomentum()) {
            momentumFluxes.weighGradientBy(mixture.interfaceDensity());
        }
        extendedJump = controls.fluxInterpolation() == FluxInterpolation.EXTRAPOLATED
                ? new ExtendedJump(fields, tracked, mixture.interfaceDensity())
                : null;
        momentum = new MomentumEquation(fields.velocity, momentumFluxes, controls.relaxation());
        CouplingControls.Predictor predictor = controls.predictor();
        prediction = predictor == null
                ? null
                : new VelocityPrediction(
                        mesh, predictor, momentum, normalGradient, reconstruction, controls.faceMomentum());
        pressure = new PressureCorrection(fields, controls, momentum, normalGradient, reconstruction);
        oldVelocity = new double[3 * mesh.cells];
    }

    /** Readies the fields of a case's first time. */
    void prepareInitialFields(double time) {
        pressure.updateTotalPressure(gravity.at(time), mixture.density);
        pressure.projectInitialFlux();
    }

    /** Names what a step takes over from earlier ones, beside the fields. */
    void carry(RestartState state) {
        if (backward != null) {
            backward.carry(state);
        }
    }

    /** Takes over the new interface. */
    void updateSurfaceTension(double deltaT) {
        if (fluids.surfaceTension() > 0) {
            forces.updateSurfaceTension(tracked, fields.alpha.values, fields.curvature);
        } else if (extendedJump != null) {
            forces.clearSurfaceTension();
        }
        if (surfaceDiffusion != null) {
            surfaceDiffusion.update(tracked, fields.alpha.values, fluids.surfaceTension() * deltaT);
            if (prediction != null) {
                surfaceDiffusion.stiffness(prediction.damping());
            }
        }
    }

    Outcome solve(Clock clock) {
        System.arraycopy(fields.velocity.values, 0, oldVelocity, 0, oldVelocity.length);
        double deltaT =
                backward == null ? clock.deltaT() : backward.begin(mixture.oldDensity, oldVelocity, clock.deltaT());
        pressure.beginStep(deltaT);
        Gravity.Head head = gravity.at(clock.time());
        int limit = controls.outerIterations() * (clock.index() == 1 ? FIRST_STEP_FACTOR : 1);
        boolean fluxConverged = false;
        boolean converged = false;
        int iteration = 0;
        fluxChange = Double.POSITIVE_INFINITY;
        momentumFluxes.holdLimiter(false);
        while (!converged && iteration < limit) {

            clock.phases.enter(Phase.MOMENTUM);
            assembleMomentum(iteration, deltaT, head);
            clock.phases.enter(Phase.PRESSURE);
            boolean solved = correctPressure() && controls.checksPressure();
            boolean convergedBefore = fluxConverged;
            iteration++;
            if (iteration == LIMITER_UPDATES && clock.index() > 1 && !numerics.compat()) {
                momentumFluxes.holdLimiter(true);
            }
            fluxConverged |= hasFluxSettled(clock) || iteration >= controls.fluxIterations();
            // C++ LENT learns that the flux has settled only in the next iteration, which then changes nothing more.
            converged = !solved && (numerics.compat() ? convergedBefore : fluxConverged);
        }
        pressure.updateTotalPressure(head, mixture.density);
        return new Outcome(iteration, converged, pressure.solves, pressure.iterations);
    }

    private void assembleMomentum(int iteration, double deltaT, Gravity.Head head) {
        mixture.transport(fields.frame.relative(fields.flux), deltaT);
        momentumFluxes.update(mixture.massFlux, mixture.faceViscosity, mixture.cellViscosity);
        extendJump(iteration, deltaT, head);
        forces.updateBuoyancy(mixture.density, head);
        if (surfaceDiffusion != null) {
            surfaceDiffusion.addTo(momentumFluxes);
        }
        momentum.assemble(mixture.density, mixture.oldDensity, oldVelocity, deltaT);
        if (iteration < LIMITER_UPDATES) {
            pressure.extrapolateBy(momentumFluxes.gradient);
        }
        if (prediction != null) {
            prediction.solve(forces.total, fields.dynamicPressure.values);
        }
    }

    /**
     * The acceleration is that of the first outer iteration. The last step's would lag, and so amplify short waves; and
     * renewing it in each iteration would slow them for a term of fourth order.
     */
    private void extendJump(int iteration, double deltaT, Gravity.Head head) {
        if (extendedJump != null && iteration == 0 && gravity.acts()) {
            forces.extendJump(extendedJump.ofGravity(head.gravity()), mixture.interfaceDensity());
        } else if (extendedJump != null && iteration == 1) {
            forces.extendJump(
                    extendedJump.ofInertia(oldVelocity, momentumFluxes.gradient, deltaT), mixture.interfaceDensity());
        }
    }

    /** Returns whether any correction had to solve for the pressure. */
    private boolean correctPressure() {
        pressure.beginIteration(mixture.density, forces.total);
        int solved = 0;
        while (solved < controls.corrections()) {
            // The old density is the one that follows alpha's conditions on the patches.
            fields.dynamicPressure.updateTotalPressure(fields.flux, fields.velocity, mixture.oldDensity);
            if (!pressure.correct(forces.total, solved + 1 == controls.corrections())) {
                break;
            }
            solved++;
        }
        return solved > 0;
    }

    private boolean hasFluxSettled(Clock clock) {
        double change = pressure.fluxChange;
        double largest = largestFlux();

        if (change > STALLED * fluxChange && !numerics.compat()) {
            momentumFluxes.holdLimiter(true);
        }
        fluxChange = change;
        if (!(change < 0.1 * largest)) {
            Courant.requireBounded(fields, clock, numerics);
        }
        return change < controls.relativeFluxTolerance() * (largest + 1e-15)
                || change < controls.absoluteFluxTolerance();
    }

    private double largestFlux() {
        double[] flux = fields.flux;
        return mesh.workers.max(mesh.faces, (from, to) -> {
            double largest = 0;
            for (int face = from; face < to; face++) {
                if (Math.abs(flux[face]) > largest && mesh.ownsFace(face)) {
                    largest = Math.abs(flux[face]);
                }
            }
            return largest;
        });
    }
}

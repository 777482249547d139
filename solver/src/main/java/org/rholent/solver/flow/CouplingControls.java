package org.rholent.solver.flow;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.MomentumPredictor;
import org.rholent.solver.fv.ResidualControl;
import org.rholent.solver.legacy.OldForm;
import org.rholent.solver.linear.SolverControls;

/**
 * The choices of {@code fvSolution}: how pressure and velocity are iterated.
 *
 * @param fluxIterations the outer iterations after which the flux counts as converged
 * @param finalPressureSolver for the last correction of an outer iteration
 * @param startSolver for making the initial flux free of divergence
 * @param mostSolves of the linear system in one pressure correction
 * @param frozen whether the initial flux only carries the interface
 */
record CouplingControls(
        int outerIterations,
        int corrections,
        int nonOrthogonalCorrections,
        int fluxIterations,
        double relativeFluxTolerance,
        double absoluteFluxTolerance,
        ResidualControl pressureResidual,
        SolverControls pressureSolver,
        SolverControls finalPressureSolver,
        SolverControls startSolver,
        @Nullable Predictor predictor,
        OptionalDouble relaxation,
        PressureReference reference,
        int mostSolves,
        boolean frozen,
        FluxInterpolation fluxInterpolation) {

    private static final String FROZEN =
            "solvers { p_rgh { tolerance 1e-10; relTol 0; } } PIMPLE { frozenFlow yes; pRefCell 0; pRefValue 0; }";

    record Predictor(ResidualControl residual, SolverControls solver) {}

    static CouplingControls read(Dictionary fvSolution, Application application, Consumer<String> oldForms) {
        // What is an old form to LENT is the usual one to OpenFOAM.
        Consumer<String> notes = application.startsFromAlpha() ? note -> {} : oldForms;
        CouplingLoop loop = application.startsFromAlpha() && !fvSolution.has("lentSC")
                ? new CouplingLoop(fvSolution.dict("PIMPLE"), false, notes)
                : CouplingLoop.of(fvSolution, notes);
        Dictionary settings = loop.settings();
        Dictionary solvers = fvSolution.dict("solvers");

        boolean frozen = settings.flag("frozenFlow", false);
        if (frozen && !application.startsFromAlpha()) {
            throw settings.entry("frozenFlow").error("the solver always solves the flow; remove frozenFlow");
        }
        if (frozen && (settings.has("nCorrectors") || !solvers.has("p_rgh"))) {
            // Such a case has no use for these entries, and leaves them out or negative.
            return read(Dictionary.parse(FROZEN, fvSolution.location().file()), application, oldForms);
        }
        int outerIterations = loop.count("nOuterCorrectors", 1, 1);
        SolverControls pressure = solver(solvers, "p_rgh");
        if (pressure == null) {
            throw new InputException(
                    solvers.location(), "no solver for p_rgh; add 'p_rgh { tolerance 1e-9; relTol 0; }'");
        }
        SolverControls last = Objects.requireNonNullElse(solver(solvers, "p_rghFinal"), pressure);
        Supplier<SolverControls> assumed = () -> {
            notes.accept(OldForm.NO_SOLVER.at(solvers.location()));
            return new SolverControls(last.tolerance(), 0, 0, last.maxIterations());
        };
        return new CouplingControls(
                outerIterations,
                loop.count("nCorrectors", 1, 1),
                loop.count("nNonOrthogonalCorrectors", 0, 0),
                loop.count("maxFluxUpdateIterations", outerIterations, 0),
                loop.fluxTolerance(),
                settings.scalar("absPhiChangeTolerance", 1e-18),
                loop.residual("p_rgh"),
                pressure,
                last,
                Objects.requireNonNullElseGet(solver(solvers, "pcorrFinal", "pcorr"), assumed),
                settings.flag("momentumPredictor", true)
                        ? new Predictor(
                                loop.residual("U"),
                                Objects.requireNonNullElseGet(solver(solvers, "U", "UFinal"), assumed))
                        : null,
                relaxation(fvSolution.dictOrEmpty("relaxationFactors")),
                PressureReference.read(settings),
                application.startsFromAlpha() && !fvSolution.has("lentSC") ? 1 : MomentumPredictor.MOST_SOLVES,
                frozen,
                FluxInterpolation.read(settings, outerIterations));
    }

    /** Whether the flux is {@link FaceMomentum}'s. */
    boolean faceMomentum() {
        return fluxInterpolation != FluxInterpolation.LINEAR;
    }

    /** Whether a residual can show that the pressure needs no solve. */
    boolean checksPressure() {
        return pressureResidual.tolerance() > 0;
    }

    /** Whether the outer iterations have a tolerance to meet. */
    boolean checksFlux() {
        return relativeFluxTolerance > 0;
    }

    /** The controls under the first of the names that is there. */
    private static @Nullable SolverControls solver(Dictionary solvers, String... names) {
        for (String name : names) {
            Dictionary found = solvers.findDict(name);
            if (found != null) {
                return SolverControls.read(found);
            }
        }
        return null;
    }

    private static OptionalDouble relaxation(Dictionary factors) {
        boolean grouped = factors.has("fields") || factors.has("equations");
        for (String key : List.of("p_rgh", "default")) {
            Entry field = (grouped ? factors.dictOrEmpty("fields") : factors).find(key);
            if (field != null && field.value().scalar() != 1) {
                throw field.error("SAAMPLE does not relax the pressure; remove this factor, or set it to 1");
            }
        }
        for (String key : List.of("U", "default")) {
            Entry equation = (grouped ? factors.dictOrEmpty("equations") : factors).find(key);
            if (equation != null) {
                double factor = equation.value().scalar();
                if (!(factor > 0 && factor <= 1)) {
                    throw equation.error("the relaxation factor is " + factor + "; it must be above 0 and at most 1");
                }
                return OptionalDouble.of(factor);
            }
        }
        return OptionalDouble.empty();
    }
}

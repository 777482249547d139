package org.rholent.solver.flow;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.ResidualControl;
import org.rholent.solver.linear.SolverControls;

/**
 * The choices of {@code fvSolution}: how pressure and velocity are iterated.
 *
 * @param fluxIterations the outer iterations after which the flux counts as converged
 * @param finalPressureSolver for the last correction of an outer iteration
 * @param startSolver for making the initial flux free of divergence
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
        PressureReference reference) {

    record Predictor(ResidualControl residual, SolverControls solver) {}

    static CouplingControls read(Dictionary fvSolution) {
        Dictionary loop = fvSolution.dict("lentSC");
        Dictionary solvers = fvSolution.dict("solvers");
        Dictionary residuals = loop.dict("residualControl");
        if (loop.flag("frozenFlow", false)) {
            throw loop.entry("frozenFlow").error("the solver always solves the flow; remove frozenFlow");
        }
        int outerIterations = count(loop, "nOuterCorrectors", 1, 1);
        return new CouplingControls(
                outerIterations,
                count(loop, "nCorrectors", 1, 1),
                count(loop, "nNonOrthogonalCorrectors", 0, 0),
                count(loop, "maxFluxUpdateIterations", outerIterations, 0),
                loop.scalar("phiChangeTolerance"),
                loop.scalar("absPhiChangeTolerance", 1e-18),
                ResidualControl.read(residuals.dict("p_rgh")),
                solver(solvers, "p_rgh"),
                solver(solvers, "p_rghFinal", "p_rgh"),
                solver(solvers, "pcorrFinal", "pcorr"),
                loop.flag("momentumPredictor", true)
                        ? new Predictor(ResidualControl.read(residuals.dict("U")), solver(solvers, "U"))
                        : null,
                relaxation(fvSolution.dictOrEmpty("relaxationFactors")),
                PressureReference.read(loop));
    }

    private static int count(Dictionary loop, String key, int otherwise, int least) {
        int count = loop.label(key, otherwise);
        if (count < least) {
            throw loop.entry(key).error(key + " is " + count + "; make it at least " + least);
        }
        return count;
    }

    /** The controls under the first of the names that is there. */
    private static SolverControls solver(Dictionary solvers, String... names) {
        for (String name : names) {
            Dictionary found = solvers.findDict(name);
            if (found != null) {
                return SolverControls.read(found);
            }
        }
        String name = names[names.length - 1];
        throw new InputException(
                solvers.location(), "no solver for " + name + "; add '" + name + " { tolerance 1e-9; relTol 0; }'");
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

package org.rholent.solver.flow;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Schemes;
import org.rholent.solver.linear.SolverControls;

/** What a case's dictionaries choose for {@code icoFoam}, read and checked before any work. */
public final class SinglePhaseSettings {
    public static final String APPLICATION = "icoFoam";

    public final TimeControls time;

    /** ν. */
    final double viscosity;

    final Schemes schemes;
    final int corrections;
    final int nonOrthogonalCorrections;
    final PressureReference reference;
    final SolverControls pressureSolver;

    /** For the last solve of a step. */
    final SolverControls finalPressureSolver;

    /** Null without the momentum predictor. */
    final @Nullable SolverControls velocitySolver;

    public SinglePhaseSettings(FoamCase foamCase, Consumer<String> notes, Consumer<String> warnings) {
        Dictionary controlDict = foamCase.dictionary("system/controlDict");
        time = TimeControls.readFixedStep(controlDict);
        if (controlDict.flag("adjustTimeStep", false)) {
            warnings.accept(controlDict.entry("adjustTimeStep").location()
                    + ": icoFoam keeps deltaT as it is, here as in OpenFOAM");
        }
        Dictionary fluid = foamCase.dictionary(propertiesFile(foamCase));
        viscosity = Fluids.notNegative(fluid, "nu", Dimensions.of(0, 2, -1, 0, 0));
        List<InputException> unread = MissingPhysics.ofFlow(foamCase);
        try {
            MissingPhysics.refuseNonNewtonian(fluid);
        } catch (InputException model) {
            unread.add(model);
        }
        unread.forEach(
                setting -> warnings.accept(setting.getMessage() + " (icoFoam goes on without it, as OpenFOAM's does)"));
        schemes = Schemes.readSinglePhase(foamCase.dictionary("system/fvSchemes"), notes);
        Dictionary fvSolution = foamCase.dictionary("system/fvSolution");
        Dictionary piso = fvSolution.dict("PISO");
        corrections = count(piso, "nCorrectors", 1);
        nonOrthogonalCorrections = count(piso, "nNonOrthogonalCorrectors", 0);
        reference = PressureReference.read(piso);
        Dictionary solvers = fvSolution.dict("solvers");
        pressureSolver = SolverControls.read(solvers.dict("p"));
        finalPressureSolver = solvers.has("pFinal") ? SolverControls.read(solvers.dict("pFinal")) : pressureSolver;
        velocitySolver = piso.flag("momentumPredictor", true) ? SolverControls.read(solvers.dict("U")) : null;
    }

    /** openfoam.org renamed the file in version 10. */
    private static String propertiesFile(FoamCase foamCase) {
        return foamCase.has("constant/physicalProperties") && !foamCase.has("constant/transportProperties")
                ? "constant/physicalProperties"
                : "constant/transportProperties";
    }

    private static int count(Dictionary piso, String key, int least) {
        int count = piso.label(key, least);
        if (count < least) {
            throw piso.entry(key).error(key + " is " + count + "; make it at least " + least);
        }
        return count;
    }
}

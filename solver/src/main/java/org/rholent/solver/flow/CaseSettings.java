package org.rholent.solver.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.front.FrontSettings;
import org.rholent.solver.fv.GradientScheme;
import org.rholent.solver.fv.Schemes;

/** What a case's dictionaries choose for one application, read and checked before any work. */
public final class CaseSettings {
    public final Application application;
    public final TimeControls time;
    public final Fluids fluids;
    public final FrontSettings front;

    /** What {@code divFree} prescribes, if the case has it. */
    public final @Nullable PrescribedVelocity velocity;

    /** Whether any gradient is {@code pointCellsLeastSquares}. */
    public final boolean fitsPointCells;

    /** Only for the application that solves the flow. */
    final @Nullable FlowSettings flow;

    /** Only for the test of curvature. */
    final @Nullable CurvatureTrials trials;

    /** Each old form that is met goes to {@code notes}, with what is assumed for it. */
    public CaseSettings(FoamCase foamCase, Application application, Consumer<String> notes) {
        this.application = application;
        Dictionary controlDict = foamCase.dictionary("system/controlDict");
        TimeControls given = TimeControls.read(controlDict, notes);
        front = readFront(foamCase, application, notes);
        trials = application == Application.CURVATURE_TEST
                ? CurvatureTrials.read(foamCase.dictionary("system/lentSolution"))
                : null;
        time = trials == null ? given : given.counted(trials.count(), trials.writesFields());
        velocity = PrescribedVelocity.find(controlDict, notes);
        MissingPhysics.refuse(foamCase, application);
        if (application.solvesFlow()) {
            if (velocity != null) {
                throw velocity.source()
                        .error("divFree prescribes the velocity, which " + application.word
                                + " computes; remove it, or set" + " application to lentAdvect");
            }
            flow = new FlowSettings(foamCase, application, notes);
            if (flow.backward != null && !front.movesToSecondOrder) {
                throw flow.backward.error("backward amplifies waves on a front that moves to first order; "
                        + (application.startsFromAlpha()
                                ? application.word + " needs 'Euler'"
                                : "set frontMotionSolver/type to 'midpoint' in lentSolution, or use 'Euler'"));
            }
            fluids = flow.fluids;
        } else {
            flow = null;
            fluids = Fluids.readIfGiven(foamCase, notes);
        }
        fitsPointCells = curvatureGradient(foamCase, application, notes).kind() == GradientScheme.Kind.POINT_CELLS
                || (flow != null && !flow.schemes.equals(flow.schemes.withoutPointCells()));
    }

    /** Without a {@code numericalCurvatureModel}, the model that a flow would use is tested. */
    private static FrontSettings readFront(FoamCase foamCase, Application application, Consumer<String> notes) {
        if (application.startsFromAlpha()) {
            return FrontSettings.forFreeSurface(
                    foamCase.folder().resolve("system/controlDict"), Fluids.alphaName(foamCase));
        }
        Dictionary lentSolution = foamCase.dictionary("system/lentSolution");
        GradientScheme gradient = curvatureGradient(foamCase, application, notes);
        String alphaName = Fluids.alphaName(foamCase);
        FrontSettings usual = new FrontSettings(lentSolution, alphaName, gradient, notes);
        return application == Application.CURVATURE_TEST && lentSolution.has("numericalCurvatureModel")
                ? FrontSettings.forCurvatureTest(lentSolution, alphaName, gradient, notes)
                : usual;
    }

    private static GradientScheme curvatureGradient(
            FoamCase foamCase, Application application, Consumer<String> notes) {
        boolean takesCurvature = application == Application.FLOW || application == Application.CURVATURE_TEST;
        return takesCurvature && foamCase.has("system/fvSchemes")
                ? Schemes.curvatureGradient(foamCase.dictionary("system/fvSchemes"), notes)
                : GradientScheme.GAUSS_LINEAR;
    }

    /** The readers of the separate files, for a check that goes on past the first that fails. */
    public static List<Runnable> readers(FoamCase foamCase, Application application, Consumer<String> notes) {
        List<Runnable> readers = new ArrayList<>(List.of(
                () -> TimeControls.read(foamCase.dictionary("system/controlDict"), notes),
                () -> PrescribedVelocity.find(foamCase.dictionary("system/controlDict"), notes),
                () -> MissingPhysics.refuse(foamCase, application),
                () -> Fluids.readIfGiven(foamCase, notes),
                () -> readFront(foamCase, application, notes)));
        if (application.solvesFlow()) {
            readers.add(() -> Gravity.read(foamCase));
            readers.add(() -> Schemes.read(foamCase.dictionary("system/fvSchemes"), notes));
            readers.add(() -> CouplingControls.read(foamCase.dictionary("system/fvSolution"), application, notes));
        }
        return readers;
    }
}

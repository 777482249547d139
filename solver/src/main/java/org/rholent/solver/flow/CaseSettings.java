package org.rholent.solver.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.front.FrontSettings;
import org.rholent.solver.fv.Schemes;

/** What a case's dictionaries choose for one application, read and checked before any work. */
public final class CaseSettings {
    public final Application application;
    public final TimeControls time;
    public final Fluids fluids;

    /** What {@code divFree} prescribes, if the case has it. */
    public final @Nullable PrescribedVelocity velocity;

    /** Only for the application that solves the flow. */
    final @Nullable FlowSettings flow;

    /** Each old form that is met goes to {@code notes}, with what is assumed for it. */
    public CaseSettings(FoamCase foamCase, Application application, Consumer<String> notes) {
        this.application = application;
        Dictionary controlDict = foamCase.dictionary("system/controlDict");
        time = TimeControls.read(controlDict, notes);
        velocity = PrescribedVelocity.find(controlDict, notes);
        MissingPhysics.refuse(foamCase, application);
        if (application == Application.FLOW) {
            if (velocity != null) {
                throw velocity.source()
                        .error("divFree prescribes the velocity, which lentFoam computes; remove it, or set"
                                + " application to lentAdvect");
            }
            flow = new FlowSettings(foamCase, notes);
            fluids = flow.fluids;
        } else {
            flow = null;
            fluids = Fluids.readIfGiven(foamCase, notes);
        }
    }

    /** The readers of the separate files, for a check that goes on past the first that fails. */
    public static List<Runnable> readers(FoamCase foamCase, Application application, Consumer<String> notes) {
        List<Runnable> readers = new ArrayList<>(List.of(
                () -> TimeControls.read(foamCase.dictionary("system/controlDict"), notes),
                () -> PrescribedVelocity.find(foamCase.dictionary("system/controlDict"), notes),
                () -> MissingPhysics.refuse(foamCase, application),
                () -> Fluids.readIfGiven(foamCase, notes),
                () -> new FrontSettings(
                        foamCase.dictionary("system/lentSolution"), Fluids.alphaName(foamCase), note -> {})));
        if (application == Application.FLOW) {
            readers.add(() -> Gravity.read(foamCase));
            readers.add(() -> Schemes.read(foamCase.dictionary("system/fvSchemes"), notes));
            readers.add(() -> CouplingControls.read(foamCase.dictionary("system/fvSolution"), notes));
        }
        return readers;
    }
}

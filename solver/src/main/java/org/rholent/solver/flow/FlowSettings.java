package org.rholent.solver.flow;

import java.util.List;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.front.FrontSettings;
import org.rholent.solver.fv.Schemes;

/** What a case's dictionaries choose for the flow, read and checked before any work. */
public final class FlowSettings {
    public final TimeControls time;
    public final Fluids fluids;

    final Schemes schemes;
    final CouplingControls coupling;

    public FlowSettings(FoamCase foamCase) {
        time = TimeControls.read(foamCase.dictionary("system/controlDict"));
        MissingPhysics.refuse(foamCase);
        fluids = Fluids.read(foamCase);
        schemes = Schemes.read(foamCase.dictionary("system/fvSchemes"));
        coupling = CouplingControls.read(foamCase.dictionary("system/fvSolution"));
    }

    /** The readers of the separate files, for a check that goes on past the first that fails. */
    public static List<Runnable> readers(FoamCase foamCase) {
        return List.of(
                () -> TimeControls.read(foamCase.dictionary("system/controlDict")),
                () -> MissingPhysics.refuse(foamCase),
                () -> Fluids.read(foamCase),
                () -> new FrontSettings(foamCase.dictionary("system/lentSolution"), Fluids.alphaName(foamCase)),
                () -> Schemes.read(foamCase.dictionary("system/fvSchemes")),
                () -> CouplingControls.read(foamCase.dictionary("system/fvSolution")));
    }
}

package org.rholent.solver.flow;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.Schemes;

/** What a case's dictionaries choose for the equations of the flow. */
final class FlowSettings {
    final Fluids fluids;
    final Gravity gravity;
    final Schemes schemes;
    final CouplingControls coupling;

    /** The entry that chooses {@code backward}, if one does. */
    final @Nullable Entry backward;

    FlowSettings(FoamCase foamCase, Application application, Consumer<String> notes) {
        fluids = Fluids.read(foamCase, notes);
        gravity = Gravity.read(foamCase);
        schemes = Schemes.read(foamCase.dictionary("system/fvSchemes"), notes);
        backward = Schemes.backward(foamCase.dictionary("system/fvSchemes"));
        coupling = CouplingControls.read(foamCase.dictionary("system/fvSolution"), application, notes);
    }
}

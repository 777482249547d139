package org.rholent.solver.flow;

import java.util.List;
import org.rholent.io.field.Field;
import org.rholent.solver.front.TrackedInterface;

/** {@code lentReconstruct}: shows what reconstruction alone does to a front at rest. */
record ReconstructionStepper(FlowFields fields, TrackedInterface tracked) implements Stepper {
    @Override
    public String step(Clock clock) {
        tracked.reconstructIfDue(clock.index());
        tracked.updateDistance();
        tracked.volumeFractions(fields.alpha);
        return "";
    }

    @Override
    public List<Field> results() {
        return List.of();
    }
}

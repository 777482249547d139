package org.rholent.solver.flow;

import java.util.List;
import org.rholent.io.field.Field;
import org.rholent.solver.fv.RestartState;

/** What an application does in each step of a {@link Simulation}. */
interface Stepper {
    /** Sizes the coming step under {@code adjustTimeStep}. */
    default void adjust(Clock clock) {}

    /** Takes the step that the clock has just begun, and returns its lines for the log. */
    String step(Clock clock);

    /** What the last step has measured for the application's own table. */
    default double[] figures() {
        return new double[0];
    }

    /** What a time folder gets beside alpha and the distances. */
    List<Field> results();

    /** Names what a step takes over from earlier ones, beside the fields and the front. */
    default void carry(RestartState state) {}
}

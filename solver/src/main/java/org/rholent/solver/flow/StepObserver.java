package org.rholent.solver.flow;

import org.rholent.solver.fv.RestartState;

/** Told of each finished step, before that is written. */
@FunctionalInterface
public interface StepObserver {
    void afterStep();

    /** Names what the observer remembers from step to step. */
    default void carry(RestartState state) {}
}

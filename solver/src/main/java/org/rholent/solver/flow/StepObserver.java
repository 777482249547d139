package org.rholent.solver.flow;

/** Told of each finished step, before that is written. */
@FunctionalInterface
public interface StepObserver {
    void afterStep();
}

package org.rholent.solver.flow;

/** A run that cannot go on. The message says when, where, and what may help. */
public final class DivergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DivergenceException(String message) {
        super(message);
    }
}

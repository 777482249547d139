package org.rholent.io.internal.calc;

/** An expression is malformed, or is C++ beyond arithmetic. The message gives the problem and the cure. */
public final class NotComputable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public NotComputable(String problemAndCure) {
        super(problemAndCure, null, false, false);
    }
}

package org.rholent.cli;

/** What the process returns. */
final class ExitStatus {
    static final int SUCCESS = 0;

    /** A comparison or check found something. */
    static final int FOUND = 1;

    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private ExitStatus() {}
}

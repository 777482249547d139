package org.rholent.cli;

import java.util.concurrent.Semaphore;

/** Holds back the exit that SIGTERM or Ctrl-C asks for, until the run has finished its step and written it. */
final class StopSignal implements AutoCloseable {
    private final Semaphore finished = new Semaphore(0);
    private final Thread hook = new Thread(this::awaitRun, "rholent-stop");
    private volatile boolean raised;

    StopSignal() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    boolean isRaised() {
        return raised;
    }

    private void awaitRun() {
        raised = true;
        finished.acquireUninterruptibly();
        // The process ends with this thread, before the command can tidy up.
        CaseLock.releaseAll();
    }

    @Override
    public void close() {
        finished.release();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException exitUnderWay) {
            // The hook is running, and ends now.
        }
    }
}

package org.rholent.io.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs independent tasks on several threads. Unlike a parallel stream, it throws what a plain loop would have. */
public final class Tasks implements Runnable {
    /** Beyond this, memory is the bottleneck of reading. */
    private static final int MOST_THREADS = 8;

    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private volatile int firstFailed;
    private @Nullable Throwable failure;

    private Tasks(int count, IntConsumer task) {
        this.task = task;
        this.firstFailed = count;
    }

    public static void run(int count, IntConsumer task) {
        Tasks tasks = new Tasks(count, task);
        Thread[] helpers = new Thread
                [Math.min(Math.min(count, MOST_THREADS), Runtime.getRuntime().availableProcessors()) - 1];
        for (int i = 0; i < helpers.length; i++) {
            helpers[i] = new Thread(tasks, "foam-io");
            helpers[i].start();
        }
        tasks.run();
        for (Thread helper : helpers) {
            try {
                helper.join();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("interrupted while reading", interrupted);
            }
        }
        if (tasks.failure instanceof Error error) {
            throw error;
        }
        if (tasks.failure instanceof RuntimeException problem) {
            throw problem;
        }
    }

    @Override
    public void run() {
        for (int index = next.getAndIncrement(); index < firstFailed; index = next.getAndIncrement()) {
            try {
                task.accept(index);
            } catch (RuntimeException | Error problem) {
                fail(index, problem);
            }
        }
    }

    private synchronized void fail(int index, Throwable problem) {
        if (index < firstFailed) {
            firstFailed = index;
            failure = problem;
        }
    }
}

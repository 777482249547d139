package org.rholent.solver.parallel;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Persistent threads that run the numbered blocks of one job at a time.
 *
 * <p>A job lasts tens of microseconds, less than waking a thread takes, so idle threads spin for a while. Each thread
 * starts on its own share of the blocks, which keeps its data in its cache, and then takes from the others' shares. The
 * caller therefore never waits for a thread that the system has not scheduled, unless that is in mid-block.
 */
final class BlockPool implements AutoCloseable {
    /** Longs from one cursor to the next, so that no two share a cache line. */
    private static final int STRIDE = 16;

    private static final int SPINS_BEFORE_YIELD = 2_000;
    private static final int SPINS_BEFORE_PARK = 4_000;

    private final int shares;
    private final Thread[] helpers;

    /** Per share: its end in the high half, its next block in the low half. */
    private final AtomicLongArray cursors;

    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger parked = new AtomicInteger();
    private IntConsumer job = block -> {};
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    BlockPool(int threads) {
        shares = threads;
        cursors = new AtomicLongArray(STRIDE * (threads + 1));
        helpers = new Thread[threads - 1];
        for (int i = 0; i < helpers.length; i++) {
            int share = i + 1;
            helpers[i] = new Thread(() -> serve(share), "rholent-worker-" + share);
            helpers[i].setDaemon(true);
            helpers[i].start();
        }
    }

    void run(int blocks, IntConsumer task) {
        if (blocks <= 1 || shares == 1) {
            for (int block = 0; block < blocks; block++) {
                task.accept(block);
            }
            return;
        }
        job = task;
        unfinished.set(blocks);
        for (int share = 0; share < shares; share++) {
            long first = (long) blocks * share / shares;
            long end = (long) blocks * (share + 1) / shares;
            cursors.set(cursor(share), (end << 32) | first);
        }
        if (parked.get() > 0) {
            wakeHelpers();
        }
        work(0);
        for (int spins = 0; unfinished.get() > 0; spins = Math.min(spins + 1, SPINS_BEFORE_PARK)) {
            pause(spins);
        }
        rethrowFailure();
    }

    private static int cursor(int share) {
        return STRIDE * (share + 1);
    }

    private boolean work(int ownShare) {
        int done = 0;
        for (int i = 0; i < shares; i++) {
            int index = cursor((ownShare + i) % shares);
            for (long state = cursors.get(index); (int) state < (int) (state >>> 32); state = cursors.get(index)) {
                // A claim keeps the job unfinished, so `job` is read only while it is the one that was claimed.
                if (cursors.compareAndSet(index, state, state + 1)) {
                    runBlock((int) state);
                    done++;
                }
            }
        }
        if (done > 0) {
            unfinished.addAndGet(-done);
        }
        return done > 0;
    }

    private void runBlock(int block) {
        try {
            job.accept(block);
        } catch (RuntimeException | Error problem) {
            failure = problem;
        }
    }

    private void rethrowFailure() {
        Throwable problem = failure;
        if (problem != null) {
            failure = null;
            if (problem instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) problem;
        }
    }

    private void serve(int share) {
        int spins = 0;
        while (!closed) {
            if (work(share)) {
                spins = 0;
            } else if (spins < SPINS_BEFORE_PARK) {
                pause(spins++);
            } else {
                parked.incrementAndGet();
                if (!work(share) && !closed) {
                    LockSupport.park(this);
                }
                parked.decrementAndGet();
                spins = 0;
            }
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Yielding lets an oversubscribed machine run the thread we wait for.
    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_YIELD) {
            Thread.onSpinWait();
        } else {
            Thread.yield();
        }
    }

    private void wakeHelpers() {
        for (Thread helper : helpers) {
            LockSupport.unpark(helper);
        }
    }

    @Override
    public void close() {
        closed = true;
        wakeHelpers();
    }
}

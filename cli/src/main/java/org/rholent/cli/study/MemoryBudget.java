package org.rholent.cli.study;

import java.util.concurrent.Semaphore;

/** Shares memory among variants, first come first served. One that needs more than there is runs alone. */
final class MemoryBudget {
    /** Megabytes held until closed. */
    interface Share extends AutoCloseable {
        @Override
        void close();
    }

    private final int total;
    private final Semaphore free;

    MemoryBudget(int megabytes) {
        total = megabytes;
        free = new Semaphore(megabytes, true);
    }

    Share take(int megabytes) throws InterruptedException {
        int share = Math.min(megabytes, total);
        free.acquire(share);
        return () -> free.release(share);
    }
}

package org.rholent.solver.fv;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** An array of vectors that takes memory only where it is used, as near the front. Threads may share it. */
public final class PagedVectors {
    private static final int PAGE = 32;

    private final int size;
    private final IntFunction<Vec3> initial;
    private final AtomicReferenceArray<double[]> pages;

    /** {@code initial} gives each vector until it is set. It is asked once, when a vector near that one is first used. */
    public PagedVectors(int size, IntFunction<Vec3> initial) {
        this.size = size;
        this.initial = initial;
        pages = new AtomicReferenceArray<>(size / PAGE + 1);
    }

    public Vec3 at(int index) {
        return Vec3.at(pageOf(index), index & (PAGE - 1));
    }

    public void set(int index, Vec3 vector) {
        vector.store(pageOf(index), index & (PAGE - 1));
    }

    private double[] pageOf(int index) {
        double[] page = pages.get(index / PAGE);
        return page != null ? page : makePage(index / PAGE);
    }

    private double[] makePage(int number) {
        double[] page = new double[3 * PAGE];
        for (int i = 0; i < Math.min(PAGE, size - PAGE * number); i++) {
            initial.apply(PAGE * number + i).store(page, i);
        }
        return pages.compareAndSet(number, null, page) ? page : pages.get(number);
    }
}

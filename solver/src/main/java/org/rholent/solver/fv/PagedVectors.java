package org.rholent.solver.fv;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An array of vectors that takes memory only where it is used, as near the front. Threads may share it. */
public final class PagedVectors {
    private static final int PAGE = 32;

    private final int size;
    private final IntFunction<Vec3> initial;
    private final @Nullable Page[] pages;

    /** A thread that sees the page sees its first values too, without a lock, because the field is final. */
    private static final class Page {
        final double[] values;

        Page(double[] values) {
            this.values = values;
        }
    }

    /** {@code initial} gives each vector until it is set. It is asked once, when a vector near that one is first used. */
    public PagedVectors(int size, IntFunction<Vec3> initial) {
        this.size = size;
        this.initial = initial;
        pages = new Page[size / PAGE + 1];
    }

    public Vec3 at(int index) {
        return Vec3.at(pageOf(index), index & (PAGE - 1));
    }

    public void set(int index, Vec3 vector) {
        vector.store(pageOf(index), index & (PAGE - 1));
    }

    private double[] pageOf(int index) {
        Page page = pages[index / PAGE];
        return page != null ? page.values : makePage(index / PAGE);
    }

    private synchronized double[] makePage(int number) {
        Page known = pages[number];
        if (known != null) {
            return known.values;
        }
        double[] page = new double[3 * PAGE];
        for (int i = 0; i < Math.min(PAGE, size - PAGE * number); i++) {
            initial.apply(PAGE * number + i).store(page, i);
        }
        pages[number] = new Page(page);
        return page;
    }
}

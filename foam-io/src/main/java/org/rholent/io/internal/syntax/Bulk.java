package org.rholent.io.internal.syntax;

import org.rholent.io.InputException;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;

/** A list of numbers that is one token to the parser, and is decoded straight into an array when it is needed. */
public abstract sealed class Bulk permits TextBulk, BinaryBulk {
    final Source source;
    final long start;
    final long end;

    Bulk(Source source, long start, long end) {
        this.source = source;
        this.start = start;
        this.end = end;
    }

    /** The number of items. */
    public abstract long size();

    /** Decodes scalars, or vectors or tensors of so many components. */
    public abstract double[] scalars(int components);

    public abstract int[] labels();

    /** Decodes lists of labels: where each starts, with one more for the end, and all their items. */
    public abstract int[][] rows();

    final int arrayLength(long numbers) {
        if (numbers > Limits.ARRAY_LENGTH) {
            throw error("this list holds " + numbers + " numbers, more than fit an array; decompose the case");
        }
        return (int) numbers;
    }

    final InputException error(String problemAndCure) {
        return source.error(start, problemAndCure);
    }
}

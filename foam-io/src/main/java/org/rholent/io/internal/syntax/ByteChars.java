package org.rholent.io.internal.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.rholent.io.internal.Source;

/** Shows bytes to ANTLR's lexer. Its 32-bit indices count from the current token, so a file may have any size. */
final class ByteChars implements CharStream {
    /** Stands for every byte beyond ASCII, because ANTLR has fast tables only up to here. */
    static final int FOREIGN = 0x7F;

    private final Source source;
    private final long end;
    private long base;
    private int index;

    ByteChars(Source source, long start, long end) {
        this.source = source;
        this.base = start;
        this.end = end;
    }

    long position() {
        return base + index;
    }

    long positionOf(int index) {
        return base + index;
    }

    void restartAt(long position) {
        base = position;
        index = 0;
    }

    int charAt(long position) {
        if (position >= end) {
            return EOF;
        }
        int c = source.bytes().at(position);
        if (c < FOREIGN) {
            return c;
        }
        for (int back = 0; back < 3; back++) {
            if (source.wideBlankAt(position - back) > back) {
                return ' ';
            }
        }
        return FOREIGN;
    }

    @Override
    public int LA(int offset) {
        return charAt(position() + (offset > 0 ? offset - 1 : offset));
    }

    @Override
    public void consume() {
        if (++index == Integer.MAX_VALUE) {
            throw source.error(base, "what starts here runs on for more than 2 GB; check that it is closed");
        }
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public void seek(int index) {
        this.index = index;
    }

    @Override
    public int size() {
        return (int) Math.min(Integer.MAX_VALUE, end - base);
    }

    @Override
    public int mark() {
        return -1;
    }

    @Override
    public void release(int marker) {}

    @Override
    public String getText(Interval interval) {
        return source.text(base + interval.a, Math.min(end, base + interval.b + 1));
    }

    @Override
    public String getSourceName() {
        return source.file().toString();
    }
}

package org.rholent.io.internal.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;

/** Finds where a list of nothing but numbers ends, and counts them on the way. */
final class TextBulkFinder {
    /** Past this, a list is not read token by token just to say what is wrong with it. */
    private static final int LONG_LIST = 1 << 20;

    private static final int CHUNK_BYTES = 1 << 14;
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");

    private final Source source;
    private final long end;
    private final Tally tally;

    /** The brackets that were open when a search failed. They need no second try, which keeps the time linear. */
    private long[] knownToFail = {};

    TextBulkFinder(Source source, long end) {
        this.source = source;
        this.end = end;
        this.tally = new Tally(source.bytes());
    }

    /** The list whose bracket stands here, or null if it holds anything but numbers. */
    @Nullable
    TextBulk find(long start) {
        if (Arrays.binarySearch(knownToFail, start) >= 0) {
            return null;
        }
        tally.open(start);
        long at = start + 1;
        List<Chunk> chunks = new ArrayList<>();
        chunks.add(tally.at(at));
        long chunkEnd = at + CHUNK_BYTES;
        // Most lists are short, and would waste a whole window.
        long bytewiseUntil = at + Tally.WINDOW / 8;
        while (at < end && tally.depth() > 0) {
            if (at >= chunkEnd && tally.isBetweenItems(at)) {
                chunks.add(tally.at(at));
                chunkEnd = at + CHUNK_BYTES;
            }
            if (at >= bytewiseUntil && at < chunkEnd && at + Tally.WINDOW <= end) {
                boolean taken = tally.takeWindow(at);
                bytewiseUntil = at + Tally.WINDOW;
                at = taken ? bytewiseUntil : at;
                continue;
            }
            long next = tally.takeByte(at) ? at + 1 : skipUnusual(at);
            if (next == at) {
                break;
            }
            at = next;
        }
        if (tally.depth() == 0) {
            chunks.add(tally.at(at - 1));
            return new TextBulk(source, chunks);
        }
        if (at - start > LONG_LIST) {
            refuseIfBroken(start, at);
        }
        knownToFail = Arrays.copyOf(tally.opened, tally.depth());
        return null;
    }

    /** Steps over a comment, an unusual blank, nan or inf. */
    private long skipUnusual(long at) {
        int first = source.bytes().at(at);
        int second = source.bytes().at(at + 1);
        long next = at + source.wideBlankAt(at);
        if (first == '/' && (second == '/' || second == '*')) {
            next = commentEnd(at + 2, second == '/');
        }
        if (next > at) {
            tally.take(false);
            return next;
        }
        while (next < Math.min(end, at + 9) && Character.isLetter(source.bytes().at(next))) {
            next++;
        }
        if (!NOT_FINITE.contains(source.text(at, next).toLowerCase(Locale.ROOT))) {
            return at;
        }
        tally.take(true);
        return next;
    }

    private long commentEnd(long from, boolean line) {
        for (long at = from; at < end; at++) {
            int c = source.bytes().at(at);
            if (line ? c == '\n' || c == '\r' : c == '*' && source.bytes().at(at + 1) == '/') {
                return line ? at : at + 2;
            }
        }
        return end;
    }

    private void refuseIfBroken(long start, long stop) {
        if (stop >= end) {
            throw source.error(start, SyntaxErrors.truncated("("));
        }
        long token = stop;
        while (token > stop - 64 && Tally.isNumberPart(source.bytes().at(token - 1))) {
            token--;
        }
        if (source.bytes().at(stop) == ';') {
            throw source.error(
                    start,
                    "this '(' is not closed before line "
                            + source.location(stop).line() + "; add ')'");
        }
        if (source.bytes().at(stop) != '$' && source.bytes().at(stop) != '#') {
            String found =
                    new Cursor(source, token, Math.min(end, token + 64)).word().replace(")", "");
            throw source.error(token, Typos.notANumber(found, "a number"));
        }
    }
}

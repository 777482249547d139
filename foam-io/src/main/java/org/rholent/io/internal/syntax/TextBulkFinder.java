package org.rholent.io.internal.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Typos;

/** Finds where a list of nothing but numbers ends, and counts them on the way. */
final class TextBulkFinder {
    /** Past this, a list is not read token by token just to say what is wrong with it. */
    private static final int LONG_LIST = 1 << 20;

    private static final int BLANK = 0;
    private static final int DIGIT = 1;
    private static final int OPEN = 2;
    private static final int CLOSE = 3;
    private static final int OTHER = 4;
    private static final byte[] CLASSES = new byte[256];
    private static final Set<String> NOT_FINITE = Set.of("nan", "inf", "infinity");

    static {
        Arrays.fill(CLASSES, (byte) OTHER);
        for (char c : " \t\r\n\f".toCharArray()) {
            CLASSES[c] = BLANK;
        }
        for (char c : "0123456789+-.eE".toCharArray()) {
            CLASSES[c] = DIGIT;
        }
        CLASSES['('] = OPEN;
        CLASSES[')'] = CLOSE;
    }

    private final Source source;
    private final long end;
    private final byte[] window = new byte[1 << 13];

    /** Where the brackets stand that are open. After a failure these need no second try, which keeps time linear. */
    private final long[] opened = new long[Limits.NESTING];

    private int knownToFail;
    private int depth;
    private int inNumber;
    private long numbers;
    private long innerNumbers;
    private long numbersAtSublist;
    private long sublists;

    TextBulkFinder(Source source, long end) {
        this.source = source;
        this.end = end;
    }

    /** The list whose bracket stands here, or null if it holds anything but numbers. */
    @Nullable
    TextBulk find(long start) {
        if (Arrays.binarySearch(opened, 0, knownToFail, start) >= 0) {
            return null;
        }
        long[] failed = Arrays.copyOf(opened, knownToFail);
        depth = 0;
        inNumber = 0;
        numbers = 0;
        innerNumbers = 0;
        sublists = 0;
        long at = start;
        int step = 64;
        while (at < end) {
            int length = (int) Math.min(step, end - at);
            source.bytes().copy(at, window, 0, length);
            int taken = count(at, length);
            at += taken;
            if (depth == 0) {
                System.arraycopy(failed, 0, opened, 0, failed.length);
                return new TextBulk(source, start, at, numbers, numbers - innerNumbers, sublists);
            }
            step = taken < length ? 64 : Math.min(2 * step, window.length);
            if (taken < length) {
                long next = skipUnusual(at);
                if (next == at) {
                    break;
                }
                at = next;
            }
        }
        if (at - start > LONG_LIST) {
            refuseIfBroken(start, at);
        }
        knownToFail = depth;
        return null;
    }

    /** Goes through the window up to the list's end or an unusual byte, and gives the number of bytes taken. */
    private int count(long base, int length) {
        byte[] text = window;
        int previous = inNumber;
        long found = numbers;
        int i = 0;
        while (i < length) {
            int kind = CLASSES[text[i] & 0xFF];
            if (kind <= DIGIT) {
                found += kind & ~previous;
                previous = kind;
                i++;
                continue;
            }
            if (kind == OTHER || (kind == OPEN && depth == opened.length)) {
                break;
            }
            previous = BLANK;
            i++;
            if (kind == OPEN) {
                opened[depth++] = base + i - 1;
                if (depth == 2) {
                    sublists++;
                    numbersAtSublist = found;
                }
            } else if (--depth == 1) {
                innerNumbers += found - numbersAtSublist;
            } else if (depth == 0) {
                break;
            }
        }
        inNumber = previous;
        numbers = found;
        return i;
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
            inNumber = BLANK;
            return next;
        }
        while (next < Math.min(end, at + 9) && Character.isLetter(source.bytes().at(next))) {
            next++;
        }
        if (!NOT_FINITE.contains(source.text(at, next).toLowerCase(Locale.ROOT))) {
            return at;
        }
        numbers += DIGIT & ~inNumber;
        inNumber = DIGIT;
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
        while (token > stop - 64 && CLASSES[source.bytes().at(token - 1)] == DIGIT) {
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

package org.rholent.io.internal.syntax;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.rholent.io.internal.Bytes;
import org.rholent.io.internal.Limits;

/** Counts the numbers and sublists of a text list, and follows its brackets. */
final class Tally {
    static final int WINDOW = 1 << 12;

    private static final int BLANK = 0;
    private static final int DIGIT = 1;
    private static final int OPEN = 2;
    private static final int CLOSE = 3;
    private static final int OTHER = 4;
    private static final byte[] CLASSES = new byte[256];

    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = 0x8080808080808080L;

    static {
        Arrays.fill(CLASSES, (byte) OTHER);
        for (char c : " \t\n\u000B\f\r".toCharArray()) {
            CLASSES[c] = BLANK;
        }
        for (char c : "0123456789+-.eE".toCharArray()) {
            CLASSES[c] = DIGIT;
        }
        CLASSES['('] = OPEN;
        CLASSES[')'] = CLOSE;
    }

    /** Where the brackets stand that are open, as far as they were met byte by byte. */
    final long[] opened = new long[Limits.NESTING];

    private final Bytes bytes;
    private final byte[] window = new byte[WINDOW];
    private final LongBuffer windowAsWords =
            ByteBuffer.wrap(window).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
    private final long[] words = new long[WINDOW / Long.BYTES];
    private int depth;
    private int inNumber;
    private long numbers;
    private long innerNumbers;
    private long sublists;

    Tally(Bytes bytes) {
        this.bytes = bytes;
    }

    static boolean isNumberPart(int c) {
        return c >= 0 && CLASSES[c] == DIGIT;
    }

    /** Starts on the list whose bracket stands here. */
    void open(long position) {
        opened[0] = position;
        depth = 1;
        inNumber = 0;
        numbers = 0;
        innerNumbers = 0;
        sublists = 0;
    }

    int depth() {
        return depth;
    }

    Chunk at(long position) {
        return new Chunk(position, numbers, innerNumbers, sublists);
    }

    /** Whether an item of the outer list ends just before this position. */
    boolean isBetweenItems(long position) {
        return depth == 1 && inNumber == 0 && (sublists == 0 || bytes.at(position - 1) == ')');
    }

    /** Takes in a blank, or part of a number. */
    void take(boolean numberPart) {
        int starts = numberPart ? 1 - inNumber : 0;
        numbers += starts;
        innerNumbers += depth > 1 ? starts : 0;
        inNumber = numberPart ? 1 : 0;
    }

    /** Takes in one byte, unless it has no plain place in a list of numbers. */
    boolean takeByte(long position) {
        int kind = CLASSES[bytes.at(position)];
        if (kind == OTHER || (kind == OPEN && depth == opened.length)) {
            return false;
        }
        take(kind == DIGIT);
        if (kind == OPEN) {
            sublists += depth == 1 ? 1 : 0;
            opened[depth++] = position;
        } else if (kind == CLOSE) {
            depth--;
        }
        return true;
    }

    /** Takes in a whole window, or nothing if it holds the list's end, a third level or an unusual byte. */
    boolean takeWindow(long position) {
        if (depth > 2) {
            return false;
        }
        bytes.copy(position, window, 0, WINDOW);
        windowAsWords.get(0, words);
        return arePlain(words) && takeWords();
    }

    /** Looks at eight bytes at a time: each mask has the top bit of the bytes of its class. The JIT vectorises this loop. */
    private static boolean arePlain(long[] words) {
        long unusual = 0;
        for (int i = 0; i < words.length; i++) {
            long word = words[i];
            long number =
                    (between(word, '-', '9') & ~equal(word, '/')) | equal(word, '+') | equal(word | (' ' * ONES), 'e');
            unusual |= word | ~(number | between(word, '(', ')') | equal(word, ' ') | between(word, '\t', '\r'));
        }
        return (unusual & TOPS) == 0;
    }

    /**
     * Counts in plain words, without a branch. Within two levels brackets alternate, so the parity of their running count,
     * which one multiplication gives, tells which bytes are in a sublist.
     */
    private boolean takeWords() {
        long lastDigit = (long) inNumber << 7;
        long lastInside = depth == 2 ? TOPS : 0;
        long misplaced = 0;
        int starts = 0;
        int innerStarts = 0;
        int brackets = 0;
        for (long word : words) {
            long digit = (word + (128 - '*') * ONES) & TOPS;
            long bracket = ((word + (128 - '(') * ONES) & TOPS) ^ digit;
            long inside = ((bracket * ONES) & TOPS) ^ lastInside;
            // The lowest bit tells ')' from '('.
            misplaced |= bracket & ~(inside ^ (word << 7));
            long start = digit & ~((digit << 8) | lastDigit);
            starts += Long.bitCount(start);
            innerStarts += Long.bitCount(start & inside);
            brackets += Long.bitCount(bracket);
            lastDigit = digit >>> 56;
            lastInside = (inside >> 63) & TOPS;
        }
        if (misplaced != 0) {
            return false;
        }
        int opens = (brackets + (lastInside == 0 ? 1 : 2) - depth) / 2;
        numbers += starts;
        innerNumbers += innerStarts;
        sublists += opens;
        inNumber = (int) (lastDigit >>> 7);
        depth = lastInside == 0 ? 1 : 2;
        opened[1] = opened[0];
        return true;
    }

    private static long equal(long word, char c) {
        return TOPS - (word ^ (c * ONES));
    }

    private static long between(long word, char low, char high) {
        return (word + (128 - low) * ONES) & ~(word + (127 - high) * ONES);
    }
}

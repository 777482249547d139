package org.rholent.io.internal.syntax;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/**
 * Decodes one chunk of a list that is laid out as programs write it. On anything else, be it a comment or a mistake,
 * each loop gives up and returns false, and the general reader takes the chunk. The loops are kept small and flat
 * because in one load of a mesh, the JIT's time to compile them counts as much as their speed. A zero ends the text.
 */
final class PlainText {
    private static final int MOST_LABEL_DIGITS = 9;

    /** Up to this, the mantissa and the power of ten are exact doubles, so one operation rounds correctly (Clinger). */
    private static final int MOST_EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final byte[] text;
    private int at;
    private boolean failed;

    PlainText(byte[] text) {
        this.text = text;
    }

    /** Starts on new content of the array. */
    void reset() {
        at = 0;
        failed = false;
    }

    boolean labels(int[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] = label();
        }
        return isFinished();
    }

    /** Reads rows of the form {@code N(a b c)}, whose items start at {@code items[first]} and end before {@code last}. */
    boolean rows(int[] rowEnds, int from, int to, int[] items, int first, int last) {
        int filled = first;
        for (int row = from; row < to && !failed; row++) {
            filled = row(items, filled, last);
            rowEnds[row + 1] = filled;
        }
        return isFinished();
    }

    private int row(int[] items, int first, int last) {
        int end = first + Math.min(label(), last - first + 1);
        if (end > last) {
            failed = true;
            return first;
        }
        expect('(');
        for (int i = first; i < end; i++) {
            items[i] = label();
        }
        expect(')');
        return end;
    }

    boolean scalars(double[] values, int from, int to) {
        for (int i = from; i < to && !failed; i++) {
            values[i] = scalar();
        }
        return isFinished();
    }

    boolean tuples(double[] values, int from, int to, int components) {
        failed = (to - from) % components != 0;
        for (int first = from; first < to && !failed; first += components) {
            tuple(values, first, components);
        }
        return isFinished();
    }

    private void tuple(double[] values, int first, int components) {
        expect('(');
        for (int i = first; i < first + components; i++) {
            values[i] = scalar();
        }
        expect(')');
    }

    private boolean isFinished() {
        return !failed && text[afterBlanks()] == 0;
    }

    private int afterBlanks() {
        int i = at;
        // Of the bytes up to a space, only blanks and the last zero can be in a list, outside comments.
        while (text[i] > 0 && text[i] <= ' ') {
            i++;
        }
        return i;
    }

    private void expect(char bracket) {
        at = afterBlanks();
        if (text[at] == bracket) {
            at++;
        } else {
            failed = true;
        }
    }

    private int label() {
        int start = afterBlanks();
        int i = start;
        int value = 0;
        for (int digit = text[i] - '0'; digit >= 0 && digit <= 9; digit = text[++i] - '0') {
            value = 10 * value + digit;
        }
        at = i;
        if (i == start || i - start > MOST_LABEL_DIGITS || text[i] > ')') {
            failed = true;
            return 0;
        }
        return value;
    }

    private double scalar() {
        int start = afterBlanks();
        boolean negative = text[start] == '-';
        int first = negative ? start + 1 : start;
        int point = -1;
        long mantissa = 0;
        int i = first;
        for (; ; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = 10 * mantissa + digit;
            } else if (text[i] == '.' && point < 0) {
                point = i;
            } else {
                break;
            }
        }
        int digits = i - first - (point < 0 ? 0 : 1);
        if (text[i] > ')' || digits == 0 || digits > MOST_EXACT_DIGITS) {
            return anyScalar(start);
        }
        at = i;
        double value = (double) mantissa / POWERS[point < 0 ? 0 : i - point - 1];
        return negative ? -value : value;
    }

    private double anyScalar(int start) {
        at = start;
        while (text[at] > ')') {
            at++;
        }
        try {
            return JavaDoubleParser.parseDouble(text, start, at - start);
        } catch (NumberFormatException notPlain) {
            failed = true;
            return 0;
        }
    }
}

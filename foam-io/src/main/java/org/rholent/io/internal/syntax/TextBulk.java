package org.rholent.io.internal.syntax;

import java.util.Arrays;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Source;

/** A list of numbers, or of lists of numbers, written as text. */
public final class TextBulk extends Bulk {
    private final long numbers;
    private final long outerNumbers;
    private final long sublists;

    TextBulk(Source source, long start, long end, long numbers, long outerNumbers, long sublists) {
        super(source, start, end);
        this.numbers = numbers;
        this.outerNumbers = outerNumbers;
        this.sublists = sublists;
    }

    @Override
    public long size() {
        return sublists > 0 ? sublists : numbers;
    }

    /** The items as nodes of their own, for the rare reader that wants them one by one. */
    public Node unfold() {
        return SyntaxTree.parseList(source, start, end);
    }

    /** Throws if anything in the list only looks like a number. */
    public void verify() {
        Cursor in = open();
        while (in.peek() >= 0) {
            if (!in.skip('(') && !in.skip(')')) {
                in.scalar();
            }
        }
    }

    /** Gives the numbers as they are written, one item a line, without comments. */
    public void print(StringBuilder text, String lineBreak) {
        Cursor in = open();
        int depth = 0;
        long numberEnd = -1;
        boolean first = false;
        text.append('(');
        while (depth > 0 || in.peek() != ')') {
            if (in.skip(')')) {
                text.append(')');
                depth--;
                numberEnd = -1;
                first = false;
                continue;
            }
            boolean counted = in.position() == numberEnd && in.peek() == '(';
            text.append(counted || first ? "" : depth == 0 && (sublists == 0 || numberEnd < 0) ? lineBreak : " ");
            first = in.skip('(');
            text.append(first ? "(" : in.token());
            depth += first ? 1 : 0;
            numberEnd = first ? -1 : in.position();
        }
        text.append(lineBreak).append(')');
    }

    private Cursor open() {
        return new Cursor(source, start + 1, end);
    }

    @Override
    public double[] scalars(int components) {
        double[] values = new double[arrayLength(numbers)];
        Cursor in = open();
        boolean brackets = components > 1 || sublists > 0;
        int filled = 0;
        while (in.peek() != ')') {
            filled = item(in, values, filled, components, brackets);
        }
        return values;
    }

    private static int item(Cursor in, double[] values, int first, int components, boolean brackets) {
        if (brackets && !in.skip('(')) {
            throw in.unexpected(components + " numbers in brackets");
        }
        for (int i = 0; i < components; i++) {
            double value = in.scalar();
            values[first + i] = value;
        }
        if (brackets && !in.skip(')')) {
            throw in.unexpected("')' after " + components + " numbers");
        }
        return first + components;
    }

    @Override
    public int[] labels() {
        int[] values = new int[arrayLength(numbers)];
        Cursor in = open();
        for (int i = 0; i < values.length; i++) {
            values[i] = in.label();
        }
        return values;
    }

    @Override
    public int[][] rows() {
        int[] rowStart = new int[arrayLength(sublists + 1)];
        int[] items = new int[arrayLength(numbers - outerNumbers)];
        Cursor in = open();
        for (int row = 0; row < sublists; row++) {
            rowStart[row + 1] = row(in, items, rowStart[row]);
        }
        if (in.peek() != ')') {
            throw in.unexpected("a list of labels");
        }
        int total = rowStart[rowStart.length - 1];
        return new int[][] {rowStart, total == items.length ? items : Arrays.copyOf(items, total)};
    }

    private static int row(Cursor in, int[] items, int first) {
        int count = in.peek() == '(' ? -1 : in.label();
        if (!in.skip('(')) {
            throw in.unexpected("a list of labels");
        }
        int filled = first;
        while (!in.skip(')')) {
            int label = in.label();
            items[filled++] = label;
        }
        if (count >= 0 && count != filled - first) {
            throw in.error("count mismatch: the list announces " + count + " items but holds " + (filled - first)
                    + "; correct the count or the list");
        }
        return filled;
    }
}

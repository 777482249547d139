package org.rholent.io.internal.syntax;

import java.util.List;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.Tasks;

/** A list of numbers, or of lists of numbers, written as text. */
public final class TextBulk extends Bulk {
    /** A longer chunk, which only a very long sublist or comment makes, goes to the general reader. */
    private static final int LONGEST_PLAIN_CHUNK = 1 << 16;

    /** One task decodes this many chunks. */
    private static final int BATCH = 64;

    /** From just after the opening bracket to just before the closing one. */
    private final List<Chunk> chunks;

    private final long numbers;
    private final long sublists;

    /** The two ways to decode the stretch between two places. */
    private interface Decoder {
        boolean plain(PlainText text, Chunk from, Chunk to);

        void general(Cursor in, Chunk from, Chunk to);
    }

    TextBulk(Source source, List<Chunk> chunks) {
        super(
                source,
                chunks.get(0).position() - 1,
                chunks.get(chunks.size() - 1).position() + 1);
        this.chunks = chunks;
        this.numbers = chunks.get(chunks.size() - 1).numbers();
        this.sublists = chunks.get(chunks.size() - 1).sublists();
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
        boolean brackets = components > 1 || sublists > 0;
        decode(new Decoder() {
            @Override
            public boolean plain(PlainText text, Chunk from, Chunk to) {
                return brackets
                        ? text.tuples(values, (int) from.numbers(), (int) to.numbers(), components)
                        : text.scalars(values, (int) from.numbers(), (int) to.numbers());
            }

            @Override
            public void general(Cursor in, Chunk from, Chunk to) {
                for (int filled = (int) from.numbers(); hasMore(in, to); filled += components) {
                    item(in, values, filled, components, brackets);
                }
            }
        });
        return values;
    }

    private static void item(Cursor in, double[] values, int first, int components, boolean brackets) {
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
    }

    @Override
    public int[] labels() {
        int[] values = new int[arrayLength(numbers)];
        decode(new Decoder() {
            @Override
            public boolean plain(PlainText text, Chunk from, Chunk to) {
                return text.labels(values, (int) from.numbers(), (int) to.numbers());
            }

            @Override
            public void general(Cursor in, Chunk from, Chunk to) {
                for (int filled = (int) from.numbers(); hasMore(in, to); filled++) {
                    int label = in.label();
                    values[filled] = label;
                }
            }
        });
        return values;
    }

    @Override
    public int[][] rows() {
        int[] rowStart = new int[arrayLength(sublists + 1)];
        int[] items = new int[arrayLength(chunks.get(chunks.size() - 1).innerNumbers())];
        decode(new Decoder() {
            @Override
            public boolean plain(PlainText text, Chunk from, Chunk to) {
                return text.rows(
                        rowStart, (int) from.sublists(), (int) to.sublists(), items, (int) from.innerNumbers(), (int)
                                to.innerNumbers());
            }

            @Override
            public void general(Cursor in, Chunk from, Chunk to) {
                int filled = (int) from.innerNumbers();
                for (int row = (int) from.sublists(); hasMore(in, to); row++) {
                    filled = row(in, items, filled);
                    rowStart[row + 1] = filled;
                }
            }
        });
        return new int[][] {rowStart, items};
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

    private static boolean hasMore(Cursor in, Chunk to) {
        in.peek();
        return in.position() < to.position();
    }

    private void decode(Decoder decoder) {
        int stretches = chunks.size() - 1;
        if (stretches <= BATCH) {
            decode(decoder, 0, stretches);
        } else {
            Tasks.run(
                    (stretches + BATCH - 1) / BATCH,
                    batch -> decode(decoder, batch * BATCH, Math.min(stretches, (batch + 1) * BATCH)));
        }
    }

    private void decode(Decoder decoder, int first, int last) {
        byte[] buffer = new byte[(int) Math.min(LONGEST_PLAIN_CHUNK, end - start)];
        PlainText text = new PlainText(buffer);
        for (int i = first; i < last; i++) {
            Chunk from = chunks.get(i);
            Chunk to = chunks.get(i + 1);
            long length = to.position() - from.position();
            if (length < buffer.length) {
                source.bytes().copy(from.position(), buffer, 0, (int) length);
                buffer[(int) length] = 0;
                text.reset();
            }
            if (length >= buffer.length || !decoder.plain(text, from, to)) {
                decoder.general(new Cursor(source, from.position(), end), from, to);
            }
        }
    }
}

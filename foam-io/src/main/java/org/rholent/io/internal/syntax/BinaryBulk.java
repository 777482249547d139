package org.rholent.io.internal.syntax;

import java.nio.ByteBuffer;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Source;

/** A list written as raw bytes. Only its type, which stands before it or in the header, tells where it ends. */
public final class BinaryBulk extends Bulk {
    private static final int CHUNK = 1 << 16;

    /** What the bytes stand for. */
    public enum Content {
        SCALARS,
        LABELS,
        BYTES,
        /** Counted lists of labels, each in brackets of its own. */
        ROWS,
        /** A layout of some other class, such as a cloud's particles. */
        UNKNOWN
    }

    /** What each item of a list is. */
    public record Type(Content content, int components) {}

    private static final Map<String, Type> TYPES = Map.ofEntries(
            Map.entry("scalar", new Type(Content.SCALARS, 1)),
            Map.entry("vector", new Type(Content.SCALARS, 3)),
            Map.entry("point", new Type(Content.SCALARS, 3)),
            Map.entry("vector2D", new Type(Content.SCALARS, 2)),
            Map.entry("sphericalTensor", new Type(Content.SCALARS, 1)),
            Map.entry("symmTensor", new Type(Content.SCALARS, 6)),
            Map.entry("tensor", new Type(Content.SCALARS, 9)),
            Map.entry("label", new Type(Content.LABELS, 1)),
            Map.entry("faceCompact", new Type(Content.LABELS, 1)),
            Map.entry("cellCompact", new Type(Content.LABELS, 1)),
            Map.entry("labelListCompact", new Type(Content.LABELS, 1)),
            Map.entry("edge", new Type(Content.LABELS, 2)),
            Map.entry("bool", new Type(Content.BYTES, 1)),
            Map.entry("char", new Type(Content.BYTES, 1)),
            Map.entry("face", new Type(Content.ROWS, 1)),
            Map.entry("cell", new Type(Content.ROWS, 1)),
            Map.entry("labelList", new Type(Content.ROWS, 1)));

    private final Header header;
    private final Type type;
    private final long count;

    private BinaryBulk(Source source, long start, long end, Header header, Type type, long count) {
        super(source, start, end);
        this.header = header;
        this.type = type;
        this.count = count;
    }

    /** The type of the items of {@code List<vector>}, {@code vectorField} or {@code vectorList}, if they are raw. */
    public static @Nullable Type typeOf(String listName) {
        if (listName.startsWith("List<") && listName.endsWith(">")) {
            return TYPES.get(listName.substring("List<".length(), listName.length() - 1));
        }
        if (listName.equals(Header.COLLATED)) {
            return TYPES.get("char");
        }
        for (String suffix : new String[] {"Field", "List"}) {
            if (listName.endsWith(suffix)) {
                return TYPES.get(listName.substring(0, listName.length() - suffix.length()));
            }
        }
        return null;
    }

    /** The list whose bracket stands at {@code start}, or null if it does not end where its count says. */
    static @Nullable BinaryBulk find(Source source, long start, long limit, Header header, Type type, long count) {
        if (count > limit - start) {
            return null;
        }
        long close = start + 1 + count * type.components() * width(header, type.content());
        if (type.content() == Content.ROWS) {
            Cursor in = new Cursor(source, start + 1, limit);
            for (long row = 0; row < count; row++) {
                if (nextRow(in, header, null, 0) < 0) {
                    return null;
                }
            }
            in.peek();
            close = in.position();
        }
        boolean closed = close < limit && source.bytes().at(close) == ')';
        return closed ? new BinaryBulk(source, start, close + 1, header, type, count) : null;
    }

    /** All up to the file's last bracket. */
    static BinaryBulk unknown(Source source, long start, long limit, Header header, long count) {
        long end = limit;
        while (end > start + 1 && source.bytes().at(end - 1) != ')') {
            end--;
        }
        if (end == start + 1) {
            throw source.error(start, SyntaxErrors.truncated("("));
        }
        return new BinaryBulk(source, start, end, header, new Type(Content.UNKNOWN, 1), count);
    }

    private static int width(Header header, Content content) {
        return content == Content.SCALARS ? header.scalarBytes() : content == Content.LABELS ? header.labelBytes() : 1;
    }

    /** Passes one counted list of labels, stores them if asked, and gives their number, or -1 if it is broken. */
    private static int nextRow(Cursor in, Header header, int @Nullable [] items, int first) {
        if (!Character.isDigit(in.peek())) {
            return -1;
        }
        int size = in.label();
        if (!in.skip('(')) {
            return size == 0 ? 0 : -1;
        }
        for (int i = 0; i < size; i++) {
            if (in.peekRaw() < 0) {
                return -1;
            }
            long label = in.raw(header.labelBytes(), header.order());
            if (items != null) {
                items[first + i] = narrow(label, in);
            }
        }
        return in.peekRaw() == ')' && in.skip(')') ? size : -1;
    }

    private static int narrow(long label, Cursor in) {
        if (label != (int) label) {
            throw in.error("the label " + label + " does not fit 32 bits; check 'arch' in the header");
        }
        return (int) label;
    }

    public Content content() {
        return type.content();
    }

    public int components() {
        return type.components();
    }

    @Override
    public long size() {
        return count;
    }

    @Override
    public double[] scalars(int components) {
        boolean whole = type.content() == Content.LABELS || type.content() == Content.BYTES;
        require(
                components == type.components() && (whole || type.content() == Content.SCALARS),
                components + " scalars");
        double[] values = new double[arrayLength(count * components)];
        if (whole) {
            int[] labels = wholeNumbers();
            for (int i = 0; i < values.length; i++) {
                values[i] = labels[i];
            }
            return values;
        }
        int width = header.scalarBytes();
        byte[] raw = new byte[Math.min(values.length, CHUNK) * width];
        ByteBuffer chunk = ByteBuffer.wrap(raw).order(header.order());
        for (int done = 0, step; done < values.length; done += step) {
            step = load(raw, done, values.length, width);
            if (width == Double.BYTES) {
                chunk.asDoubleBuffer().get(values, done, step);
            } else {
                for (int i = 0; i < step; i++) {
                    values[done + i] = chunk.getFloat(i * width);
                }
            }
        }
        return values;
    }

    @Override
    public int[] labels() {
        require(
                type.components() == 1 && (type.content() == Content.LABELS || type.content() == Content.BYTES),
                "a label");
        return wholeNumbers();
    }

    private int[] wholeNumbers() {
        int[] values = new int[arrayLength(count * type.components())];
        int width = width(header, type.content());
        byte[] raw = new byte[Math.min(values.length, CHUNK) * width];
        ByteBuffer chunk = ByteBuffer.wrap(raw).order(header.order());
        for (int done = 0, step; done < values.length; done += step) {
            step = load(raw, done, values.length, width);
            if (width == Integer.BYTES) {
                chunk.asIntBuffer().get(values, done, step);
                continue;
            }
            for (int i = 0; i < step; i++) {
                long label = width == 1 ? chunk.get(i) : chunk.getLong(i * width);
                if (label != (int) label) {
                    throw error("the label " + label + " does not fit 32 bits; check 'arch' in the header");
                }
                values[done + i] = (int) label;
            }
        }
        return values;
    }

    @Override
    public int[][] rows() {
        require(type.content() == Content.ROWS, "a list of labels");
        int[] rowStart = new int[arrayLength(count + 1)];
        Cursor in = new Cursor(source, start + 1, end);
        for (int row = 0; row < count; row++) {
            rowStart[row + 1] = arrayLength((long) rowStart[row] + nextRow(in, header, null, 0));
        }
        int[] items = new int[rowStart[rowStart.length - 1]];
        in.seek(start + 1);
        for (int row = 0; row < count; row++) {
            nextRow(in, header, items, rowStart[row]);
        }
        return new int[][] {rowStart, items};
    }

    private int load(byte[] chunk, int done, int total, int width) {
        int step = Math.min(CHUNK, total - done);
        source.bytes().copy(start + 1 + (long) done * width, chunk, 0, step * width);
        return step;
    }

    private void require(boolean fits, String item) {
        if (!fits) {
            throw error("each item of this binary list should be " + item
                    + ", but its type says otherwise; check the type before the list and the header's class");
        }
    }
}

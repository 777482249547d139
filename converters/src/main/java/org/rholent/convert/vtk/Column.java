package org.rholent.convert.vtk;

import java.nio.ByteBuffer;
import java.util.function.IntFunction;
import org.rholent.io.Numbers;

/** A primitive array, as bytes or as text. */
final class Column {
    private interface Copier {
        /** Copies elements to the buffer's position, which it leaves as it is. */
        void copy(ByteBuffer buffer, int from, int count);
    }

    private final int length;
    private final int width;
    private final Copier copier;
    private final IntFunction<String> formatter;

    private Column(int length, int width, Copier copier, IntFunction<String> formatter) {
        this.length = length;
        this.width = width;
        this.copier = copier;
        this.formatter = formatter;
    }

    static Column of(double[] values, boolean single) {
        if (!single) {
            return new Column(
                    values.length,
                    Double.BYTES,
                    (buffer, from, count) -> buffer.asDoubleBuffer().put(values, from, count),
                    i -> text(values[i], false));
        }
        Copier narrowing = (buffer, from, count) -> {
            for (int i = 0; i < count; i++) {
                buffer.putFloat(buffer.position() + i * Float.BYTES, (float) values[from + i]);
            }
        };
        return new Column(values.length, Float.BYTES, narrowing, i -> text(values[i], true));
    }

    static Column of(int[] values) {
        return new Column(
                values.length,
                Integer.BYTES,
                (buffer, from, count) -> buffer.asIntBuffer().put(values, from, count),
                i -> Integer.toString(values[i]));
    }

    static Column of(byte[] values) {
        return new Column(
                values.length,
                1,
                (buffer, from, count) -> buffer.put(buffer.position(), values, from, count),
                i -> Integer.toString(values[i]));
    }

    private static String text(double value, boolean single) {
        double stored = single ? (float) value : value;
        if (!Double.isFinite(stored)) {
            return Double.isNaN(stored) ? "nan" : stored > 0 ? "inf" : "-inf";
        }
        return single ? Float.toString((float) value) : Numbers.shortest(value);
    }

    int length() {
        return length;
    }

    /** The bytes of one element. */
    int width() {
        return width;
    }

    void put(ByteBuffer buffer, int from, int count) {
        copier.copy(buffer, from, count);
        buffer.position(buffer.position() + count * width);
    }

    String text(int index) {
        return formatter.apply(index);
    }
}

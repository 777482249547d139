package org.rholent.solver.parallel;

import java.util.Arrays;

/** A message of several arrays, to be taken out in the order in which they were put in. Doubles hold all ints exactly. */
public final class Parcel {
    private double[] content;
    private int position;

    /** An empty parcel to fill. */
    public Parcel() {
        this(new double[16]);
    }

    /** A parcel that has arrived. */
    public Parcel(double[] message) {
        content = message;
    }

    public void put(double[] values) {
        if (content.length <= position + values.length) {
            content = Arrays.copyOf(content, 2 * (position + values.length));
        }
        content[position++] = values.length;
        System.arraycopy(values, 0, content, position, values.length);
        position += values.length;
    }

    public void put(int[] values) {
        put(Arrays.stream(values).asDoubleStream().toArray());
    }

    public void put(String text) {
        put(text.codePoints().toArray());
    }

    /** All that was put in. */
    public double[] message() {
        return Arrays.copyOf(content, position);
    }

    public boolean hasMore() {
        return position < content.length;
    }

    public double[] doubles() {
        int length = (int) content[position++];
        position += length;
        return Arrays.copyOfRange(content, position - length, position);
    }

    public int[] ints() {
        return Arrays.stream(doubles()).mapToInt(value -> (int) value).toArray();
    }

    public String text() {
        int[] codePoints = ints();
        return new String(codePoints, 0, codePoints.length);
    }
}

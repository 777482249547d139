package org.rholent.io.surface;

import java.io.IOException;
import java.util.Arrays;
import org.rholent.io.Numbers;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.EarClipper;
import org.rholent.io.internal.Output;

/** Collects points and triangles. */
final class SurfaceBuilder {
    private double[] points = new double[48];
    private int pointCount;
    private int[] triangles = new int[48];
    private int corners;

    /** An open-addressed table of point numbers plus one, for merging. */
    private int[] slots = new int[64];

    int pointCount() {
        return pointCount;
    }

    int addPoint(double x, double y, double z, Cursor place) {
        if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
            throw place.error("a point's coordinate is not finite; repair the surface");
        }
        if (3 * pointCount == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        points[3 * pointCount] = x;
        points[3 * pointCount + 1] = y;
        points[3 * pointCount + 2] = z;
        return pointCount++;
    }

    /** Gives the number of the point, which is added unless an equal one is there. */
    int mergePoint(double x, double y, double z, Cursor place) {
        if (2 * pointCount >= slots.length) {
            slots = new int[2 * slots.length];
            for (int point = 0; point < pointCount; point++) {
                slots[slot(points[3 * point], points[3 * point + 1], points[3 * point + 2])] = point + 1;
            }
        }
        int slot = slot(x, y, z);
        if (slots[slot] == 0) {
            slots[slot] = addPoint(x, y, z, place) + 1;
        }
        return slots[slot] - 1;
    }

    private int slot(double x, double y, double z) {
        for (int slot = (int) mix(mix(mix(0, x), y), z) & (slots.length - 1);
                ;
                slot = (slot + 1) & (slots.length - 1)) {
            int at = 3 * (slots[slot] - 1);
            if (at < 0 || (points[at] == x && points[at + 1] == y && points[at + 2] == z)) {
                return slot;
            }
        }
    }

    /** Adding zero makes -0 hash as 0. */
    private static long mix(long hash, double coordinate) {
        long bits = hash ^ Double.doubleToLongBits(coordinate + 0.0);
        long mixed = (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
        return mixed ^ mixed >>> 32;
    }

    void addTriangle(int a, int b, int c) {
        addCorner(a);
        addCorner(b);
        addCorner(c);
    }

    private void addCorner(int point) {
        if (corners == triangles.length) {
            triangles = Arrays.copyOf(triangles, 2 * triangles.length);
        }
        triangles[corners++] = point;
    }

    /** Adds the polygon {@code labels[from]} up to {@code to}. */
    void addPolygon(int[] labels, int from, int to, Cursor place) {
        for (int i = from; i < to; i++) {
            if (labels[i] < 0 || labels[i] >= pointCount) {
                throw place.error("index out of range: a polygon uses point " + labels[i]
                        + ", counted from 0, but there are " + pointCount + "; write the surface again");
            }
        }
        if (to - from == 3) {
            addTriangle(labels[from], labels[from + 1], labels[from + 2]);
        } else if (to - from > 3) {
            EarClipper.cut(points, Arrays.copyOfRange(labels, from, to), this::addCorner);
        } else {
            throw place.error("a polygon has fewer than 3 points; repair the surface");
        }
    }

    TriSurface build() {
        return new TriSurface(Arrays.copyOf(points, 3 * pointCount), Arrays.copyOf(triangles, corners));
    }

    /** Writes three coordinates with all their digits, and ends the line. */
    static void writeLine(Output out, double[] values, int vector) throws IOException {
        out.text(line(values, vector));
    }

    static String line(double[] values, int vector) {
        return Numbers.shortest(values[3 * vector])
                + ' '
                + Numbers.shortest(values[3 * vector + 1])
                + ' '
                + Numbers.shortest(values[3 * vector + 2])
                + '\n';
    }
}

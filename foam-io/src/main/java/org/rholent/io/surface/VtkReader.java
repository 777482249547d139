package org.rholent.io.surface;

import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.rholent.io.internal.Cursor;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;

/**
 * Reads the geometry of a legacy VTK file up to version 5.1: polydata, or an unstructured grid of surface cells. It
 * stops where the attributes begin, for which C++ LENT's fronts give a wrong count.
 */
final class VtkReader {
    private static final Map<String, Integer> WIDTHS = Map.ofEntries(
            Map.entry("char", 1),
            Map.entry("unsigned_char", 1),
            Map.entry("short", 2),
            Map.entry("unsigned_short", 2),
            Map.entry("int", 4),
            Map.entry("unsigned_int", 4),
            Map.entry("vtkidtype", 4),
            Map.entry("vtktypeint32", 4),
            Map.entry("float", 4),
            Map.entry("long", 8),
            Map.entry("unsigned_long", 8),
            Map.entry("vtktypeint64", 8),
            Map.entry("double", 8));

    /** VTK's numbers for vertices and lines, and for triangle, polygon and quadrilateral. */
    private static final Set<Integer> WITHOUT_AREA = Set.of(1, 2, 3, 4);

    private static final Set<Integer> POLYGONS = Set.of(5, 7, 9);
    private static final int STRIP = 6;

    private final Source source;
    private final Cursor in;
    private final SurfaceBuilder surface = new SurfaceBuilder();
    private boolean binary;
    private boolean hasOffsets;

    VtkReader(Source source) {
        this.source = source;
        this.in = new Cursor(source, 0, source.size());
    }

    TriSurface read() {
        header();
        int[][] cells = null;
        boolean hasFaces = false;
        while (in.peek() >= 0 && !in.skip("point_data") && !in.skip("cell_data")) {
            if (in.skip("points")) {
                points();
            } else if (in.skip("field")) {
                skipField();
            } else if (in.skip("metadata")) {
                skipMetadata();
            } else if (in.skip("vertices") || in.skip("lines")) {
                cells();
            } else if (in.skip("cells")) {
                cells = cells();
            } else if (cells != null && in.skip("cell_types")) {
                addByType(cells);
                hasFaces = true;
            } else {
                addAll();
                hasFaces = true;
            }
        }
        if (!hasFaces && surface.pointCount() > 0) {
            throw in.error("the file has points but no polygons; it is truncated or not a surface, so write it again");
        }
        return surface.build();
    }

    private void header() {
        if (!in.skip('#') || !in.skip("vtk") || !in.skip("datafile") || !in.skip("version")) {
            throw in.error("this does not start with '# vtk DataFile Version'; save it as a legacy VTK file");
        }
        hasOffsets = in.scalar() >= 5;
        in.skipLine();
        in.skipLine();
        binary = in.skip("binary");
        if ((!binary && !in.skip("ascii")) || !in.skip("dataset")) {
            throw in.unexpected("ASCII or BINARY, and then DATASET");
        }
        if (!in.skip("polydata") && !in.skip("unstructured_grid")) {
            throw in.unexpected("POLYDATA or UNSTRUCTURED_GRID");
        }
    }

    private void points() {
        int count = count(3);
        String type = type();
        for (int point = 0; point < count; point++) {
            surface.addPoint(number(type), number(type), number(type), in);
        }
    }

    private void addAll() {
        boolean strips = in.skip("triangle_strips");
        if (!strips && !in.skip("polygons")) {
            throw in.unexpected("a section such as POINTS or POLYGONS");
        }
        int[][] cells = cells();
        for (int cell = 0; cell + 1 < cells[0].length; cell++) {
            add(cells, cell, strips);
        }
    }

    private void addByType(int[][] cells) {
        if (count(1) != cells[0].length - 1) {
            throw in.error("count mismatch between CELLS and CELL_TYPES; write the surface again");
        }
        in.skipLine();
        for (int cell = 0; cell + 1 < cells[0].length; cell++) {
            int type = label("int");
            if (POLYGONS.contains(type) || type == STRIP) {
                add(cells, cell, type == STRIP);
            } else if (!WITHOUT_AREA.contains(type)) {
                throw in.error("cells of VTK type " + type + " are no polygons; extract the surface first");
            }
        }
    }

    private void add(int[][] cells, int cell, boolean strip) {
        int from = cells[0][cell];
        int to = cells[0][cell + 1];
        int[] labels = cells[1];
        if (!strip) {
            surface.addPolygon(labels, from, to, in);
        }
        for (int i = from; strip && i + 2 < to; i++) {
            int odd = (i - from) % 2;
            surface.addPolygon(new int[] {labels[i + odd], labels[i + 1 - odd], labels[i + 2]}, 0, 3, in);
        }
    }

    /** Gives where each cell starts, with one more for the end, and all their points. */
    private int[][] cells() {
        int count = count(1);
        int[] labels = new int[count(1)];
        in.skipLine();
        int[] start = new int[hasOffsets ? Math.max(1, count) : count + 1];
        if (hasOffsets) {
            array("offsets", start, count);
            array("connectivity", labels, labels.length);
        }
        for (int cell = 0; cell + 1 < start.length; cell++) {
            long end = hasOffsets ? start[cell + 1] : (long) start[cell] + label("int");
            if (start[cell] < 0 || end < start[cell] || end > labels.length) {
                throw in.error(
                        "count mismatch: the cells have more points than their section announces; write the surface again");
            }
            start[cell + 1] = (int) end;
            for (int i = start[cell]; !hasOffsets && i < end; i++) {
                labels[i] = label("int");
            }
        }
        return new int[][] {start, labels};
    }

    private void array(String name, int[] values, int count) {
        if (!in.skip(name)) {
            throw in.unexpected(name.toUpperCase(Locale.ROOT));
        }
        String type = type();
        for (int i = 0; i < count; i++) {
            values[i] = label(type);
        }
    }

    private void skipField() {
        in.word();
        for (int arrays = count(1); arrays > 0; arrays--) {
            if (in.skip("metadata")) {
                skipMetadata();
            }
            in.word();
            long numbers = (long) count(1) * count(1);
            if (in.skip("string")) {
                for (long line = 0; line <= numbers && in.peekRaw() >= 0; line++) {
                    in.skipLine();
                }
                continue;
            }
            String type = type();
            for (long i = 0; i < numbers; i++) {
                number(type);
            }
        }
    }

    /** Metadata ends at a blank line. */
    private void skipMetadata() {
        do {
            in.skipLine();
        } while (!in.atLineEnd());
    }

    private int count(int numbersEach) {
        int count = in.label();
        if (count < 0 || (long) count * numbersEach > Math.min(source.size() - in.position(), Limits.ARRAY_LENGTH)) {
            throw in.error(
                    "the count " + count + " is more than the file could hold; it is truncated, or the count is wrong");
        }
        return count;
    }

    private String type() {
        String type = in.word().toLowerCase(Locale.ROOT);
        if (!WIDTHS.containsKey(type)) {
            throw in.error("unknown number type " + Source.quote(type) + "; use float, double or int");
        }
        if (binary) {
            in.skipLine();
        }
        return type;
    }

    private double number(String type) {
        if (!binary) {
            return in.scalar();
        }
        long bits = raw(type);
        return type.equals("float")
                ? Float.intBitsToFloat((int) bits)
                : type.equals("double") ? Double.longBitsToDouble(bits) : (double) bits;
    }

    private int label(String type) {
        return binary ? (int) Math.max(-1, Math.min(Integer.MAX_VALUE, raw(type))) : in.label();
    }

    private long raw(String type) {
        int width = WIDTHS.getOrDefault(type, 4);
        if (in.position() + width > source.size()) {
            throw in.error("the file ends within its data; it is truncated, so restore it or write it again");
        }
        return in.raw(width, ByteOrder.BIG_ENDIAN);
    }
}

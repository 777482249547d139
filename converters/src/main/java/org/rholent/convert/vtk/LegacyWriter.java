package org.rholent.convert.vtk;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.rholent.convert.IntList;

/** Writes one file in version 2.0 of VTK's legacy format, whose binary numbers are big-endian. */
final class LegacyWriter {
    private final ByteSink sink;
    private final VtkFormat format;
    private final boolean ascii;

    LegacyWriter(ByteSink sink, VtkFormat format) {
        this.sink = sink;
        this.format = format;
        this.ascii = format.encoding() == VtkFormat.Encoding.ASCII;
    }

    void write(DataSet data) throws IOException {
        Shape shape = data.shape();
        sink.text("# vtk DataFile Version 2.0\nrholent\n" + (ascii ? "ASCII" : "BINARY") + "\nDATASET "
                + (shape.isVolume() ? "UNSTRUCTURED_GRID" : "POLYDATA") + "\n");
        if (data.time() != null) {
            block("FIELD FieldData 1\nTimeValue 1 1 double", Column.of(new double[] {data.time()}, false));
        }
        block("POINTS " + shape.pointCount() + " " + realType(), Column.of(shape.points, format.single()));
        int[] cells = cellStream(shape);
        if (shape.isVolume()) {
            block("CELLS " + shape.cellCount() + " " + cells.length, Column.of(cells));
            int[] types = new int[shape.cellCount()];
            Arrays.setAll(types, cell -> shape.types[cell]);
            block("CELL_TYPES " + types.length, Column.of(types));
        } else if (cells.length > 0) {
            block("POLYGONS " + shape.cellCount() + " " + cells.length, Column.of(cells));
        }
        arrays("CELL_DATA", shape.cellCount(), data.cellData());
        arrays("POINT_DATA", shape.pointCount(), data.pointData());
    }

    /** Each cell's length, then its points, or for a polyhedron its faces. */
    private static int[] cellStream(Shape shape) {
        IntList stream = new IntList(shape.cellCount() + shape.connectivity.length);
        int facesDone = 0;
        for (int cell = 0; cell < shape.cellCount(); cell++) {
            boolean polyhedron = shape.faceEnds.length > 0 && shape.faceEnds[cell] >= 0;
            int[] source = polyhedron ? shape.faces : shape.connectivity;
            int start = polyhedron ? facesDone : shape.start(cell);
            int end = polyhedron ? shape.faceEnds[cell] : shape.ends[cell];
            stream.add(end - start);
            for (int i = start; i < end; i++) {
                stream.add(source[i]);
            }
            if (polyhedron) {
                facesDone = end;
            }
        }
        return stream.toArray();
    }

    private void arrays(String section, int tuples, List<DataSet.Array> arrays) throws IOException {
        if (arrays.isEmpty() || tuples == 0) {
            return;
        }
        sink.text(section + " " + tuples + "\nFIELD FieldData " + arrays.size() + "\n");
        for (DataSet.Array array : arrays) {
            block(
                    encode(array.name()) + " " + array.components() + " " + tuples + " " + realType(),
                    Column.of(array.inVtkOrder(), format.single()));
        }
    }

    private void block(String heading, Column column) throws IOException {
        sink.text(heading + "\n");
        if (ascii) {
            sink.ascii(column);
        } else {
            sink.binary(column);
            sink.text("\n");
        }
    }

    private String realType() {
        return format.single() ? "float" : "double";
    }

    /** A name is one word, in which VTK decodes %XX. */
    private static String encode(String name) {
        StringBuilder word = new StringBuilder();
        for (byte b : name.getBytes(StandardCharsets.UTF_8)) {
            boolean plain = b > ' ' && b <= '~' && b != '%' && b != '"';
            word.append(plain ? String.valueOf((char) b) : "%" + HexFormat.of().toHexDigits(b));
        }
        return word.toString();
    }
}

package org.rholent.convert.vtk;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.rholent.convert.Markup;
import org.rholent.convert.vtk.VtkFormat.Encoding;
import org.rholent.io.Numbers;

/** Writes one {@code .vtu} or {@code .vtp} file. Binary arrays are appended raw, each after a 64-bit header. */
final class XmlWriter {
    private static final int BLOCK_BYTES = 1 << 18;
    private static final int BLOCKS_AT_ONCE = 64;

    /** Room for an offset and its closing quote. */
    private static final String OFFSET_BLANK = " ".repeat(16);

    private record Appended(long offsetPosition, Supplier<Column> column) {}

    private final ByteSink sink;
    private final VtkFormat format;
    private final List<Appended> appended = new ArrayList<>();

    XmlWriter(ByteSink sink, VtkFormat format) {
        this.sink = sink;
        this.format = format;
    }

    void write(DataSet data) throws IOException {
        Shape shape = data.shape();
        String kind = shape.isVolume() ? "UnstructuredGrid" : "PolyData";
        sink.text("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"" + kind
                + "\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\""
                + (format.encoding() == Encoding.COMPRESSED ? " compressor=\"vtkZLibDataCompressor\"" : "")
                + ">\n<" + kind + ">\n");
        if (data.time() != null) {
            sink.text(timeValue(data.time()));
        }
        sink.text("<Piece NumberOfPoints=\"" + shape.pointCount() + "\" NumberOf"
                + (shape.isVolume() ? "Cells" : "Polys") + "=\"" + shape.cellCount() + "\">\n");
        arrays("Points", List.of(new DataSet.Array("Points", 3, () -> shape.points)));
        cells(shape);
        arrays("CellData", data.cellData());
        arrays("PointData", data.pointData());
        sink.text("</Piece>\n</" + kind + ">\n");
        appendedData();
        sink.text("</VTKFile>\n");
    }

    /** The array from which ParaView takes the time of a file that is opened alone. */
    static String timeValue(double time) {
        return "<FieldData>\n<DataArray type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\" format=\"ascii\">"
                + Numbers.shortest(time) + "</DataArray>\n</FieldData>\n";
    }

    private void cells(Shape shape) throws IOException {
        String element = shape.isVolume() ? "Cells" : "Polys";
        sink.text("<" + element + ">\n");
        array("Int32", "connectivity", 1, () -> Column.of(shape.connectivity));
        array("Int32", "offsets", 1, () -> Column.of(shape.ends));
        if (shape.isVolume()) {
            array("UInt8", "types", 1, () -> Column.of(shape.types));
        }
        if (shape.faces.length > 0) {
            array("Int32", "faces", 1, () -> Column.of(shape.faces));
            array("Int32", "faceoffsets", 1, () -> Column.of(shape.faceEnds));
        }
        sink.text("</" + element + ">\n");
    }

    private void arrays(String element, List<DataSet.Array> arrays) throws IOException {
        sink.text("<" + element + ">\n");
        for (DataSet.Array array : arrays) {
            array(
                    format.single() ? "Float32" : "Float64",
                    array.name(),
                    array.components(),
                    () -> Column.of(array.inVtkOrder(), format.single()));
        }
        sink.text("</" + element + ">\n");
    }

    private void array(String type, String name, int components, Supplier<Column> column) throws IOException {
        sink.text("<DataArray type=\"" + type + "\" Name=\"" + Markup.escape(name) + "\" NumberOfComponents=\""
                + components + "\" ");
        if (format.encoding() == Encoding.ASCII) {
            sink.text("format=\"ascii\">\n");
            sink.ascii(column.get());
            sink.text("</DataArray>\n");
        } else {
            sink.text("format=\"appended\" offset=\"");
            appended.add(new Appended(sink.position(), column));
            sink.text(OFFSET_BLANK + "/>\n");
        }
    }

    private void appendedData() throws IOException {
        if (appended.isEmpty()) {
            return;
        }
        sink.text("<AppendedData encoding=\"raw\">\n_");
        long origin = sink.position();
        for (Appended array : appended) {
            String offset = (sink.position() - origin) + "\"";
            sink.overwrite(array.offsetPosition(), offset.getBytes(StandardCharsets.US_ASCII));
            Column column = array.column().get();
            long bytes = (long) column.length() * column.width();
            if (format.encoding() == Encoding.COMPRESSED) {
                compressed(column, bytes);
            } else {
                sink.bytes(header(bytes));
                sink.binary(column);
            }
        }
        sink.text("\n</AppendedData>\n");
    }

    /** The header holds the number of blocks, their size, the size of a shorter last one, and each packed size. */
    private void compressed(Column column, long bytes) throws IOException {
        int blocks = (int) ((bytes + BLOCK_BYTES - 1) / BLOCK_BYTES);
        long[] sizes = Arrays.copyOf(new long[] {blocks, BLOCK_BYTES, bytes % BLOCK_BYTES}, 3 + blocks);
        int filled = 3;
        long headerPosition = sink.position();
        sink.bytes(header(sizes));
        for (int first = 0; first < blocks; first += BLOCKS_AT_ONCE) {
            List<byte[]> packed = IntStream.range(first, Math.min(blocks, first + BLOCKS_AT_ONCE))
                    .parallel()
                    .mapToObj(block -> deflate(column, block))
                    .toList();
            for (byte[] block : packed) {
                sizes[filled++] = block.length;
                sink.bytes(block);
            }
        }
        sink.overwrite(headerPosition, header(sizes));
    }

    private static byte[] deflate(Column column, int block) {
        int perBlock = BLOCK_BYTES / column.width();
        int count = Math.min(perBlock, column.length() - block * perBlock);
        ByteBuffer plain = ByteBuffer.allocate(count * column.width()).order(ByteOrder.LITTLE_ENDIAN);
        column.put(plain, block * perBlock, count);
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(plain.flip());
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] chunk = new byte[1 << 15];
        while (!deflater.finished()) {
            packed.write(chunk, 0, deflater.deflate(chunk));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private static byte[] header(long... items) {
        byte[] bytes = new byte[items.length * Long.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().put(items);
        return bytes;
    }
}

package org.rholent.convert.vtk;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.convert.Markup;
import org.rholent.io.Numbers;

/** The files that only name others: the blocks of one time, and the times of a series. Paths are relative. */
public final class IndexFiles {
    private IndexFiles() {}

    /** A data set, an empty place for one, or a group of blocks. */
    record Block(String name, @Nullable String file, List<Block> members) {
        Block(String name, @Nullable String file) {
            this(name, file, List.of());
        }
    }

    static void writeBlocks(Path vtm, double time, List<Block> blocks) {
        StringBuilder xml = start("vtkMultiBlockDataSet");
        append(xml, blocks, "  ");
        Disk.write(vtm, xml + "</vtkMultiBlockDataSet>\n" + XmlWriter.timeValue(time) + "</VTKFile>\n");
    }

    private static void append(StringBuilder xml, List<Block> blocks, String indent) {
        for (int index = 0; index < blocks.size(); index++) {
            Block block = blocks.get(index);
            String attributes = " index=\"" + index + "\" name=\"" + Markup.escape(block.name()) + "\"";
            if (block.members().isEmpty()) {
                String file = block.file() == null ? "" : " file=\"" + Markup.escape(block.file()) + "\"";
                xml.append(indent + "<DataSet" + attributes + file + "/>\n");
            } else {
                xml.append(indent + "<Block" + attributes + ">\n");
                append(xml, block.members(), indent + "  ");
                xml.append(indent + "</Block>\n");
            }
        }
    }

    public static void writeCollection(Path pvd, SortedMap<Double, String> fileAtTime) {
        StringBuilder xml = start("Collection");
        fileAtTime.forEach((time, file) -> xml.append(
                "  <DataSet timestep=\"" + Numbers.shortest(time) + "\" file=\"" + Markup.escape(file) + "\"/>\n"));
        Disk.write(pvd, xml + "</Collection>\n</VTKFile>\n");
    }

    /** ParaView's {@code .series}, which gives times to legacy files; a {@code .pvd} cannot name those. */
    static void writeSeries(Path series, SortedMap<Double, String> fileAtTime) {
        JsonArray files = new JsonArray();
        for (Map.Entry<Double, String> step : fileAtTime.entrySet()) {
            JsonObject file = new JsonObject();
            file.addProperty("name", step.getValue());
            file.addProperty("time", step.getKey());
            files.add(file);
        }
        JsonObject root = new JsonObject();
        root.addProperty("file-series-version", "1.0");
        root.add("files", files);
        Disk.write(series, root + "\n");
    }

    private static StringBuilder start(String type) {
        return new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<VTKFile type=\"" + type
                + "\" version=\"1.0\" byte_order=\"LittleEndian\">\n<" + type + ">\n");
    }
}

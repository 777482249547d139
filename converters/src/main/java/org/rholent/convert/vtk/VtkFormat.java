package org.rholent.convert.vtk;

import java.nio.file.Path;
import org.rholent.convert.Disk;

/**
 * How VTK files are written.
 *
 * @param legacy {@code .vtk} files in place of XML
 * @param single 32-bit numbers in place of 64-bit ones
 */
public record VtkFormat(boolean legacy, Encoding encoding, boolean single) {
    public static final VtkFormat DEFAULT = new VtkFormat(false, Encoding.BINARY, false);

    /** How numbers are stored. The legacy format has no compression. */
    public enum Encoding {
        ASCII,
        BINARY,
        COMPRESSED
    }

    /** The file name for a data set of this shape. */
    public String fileName(String stem, Shape shape) {
        return stem + (legacy ? ".vtk" : shape.isVolume() ? ".vtu" : ".vtp");
    }

    public void write(DataSet data, Path file) {
        Disk.replace(file, partial -> {
            try (ByteSink sink = new ByteSink(partial, legacy)) {
                if (legacy) {
                    new LegacyWriter(sink, this).write(data);
                } else {
                    new XmlWriter(sink, this).write(data);
                }
            }
        });
    }
}

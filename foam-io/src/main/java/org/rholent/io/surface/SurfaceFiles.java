package org.rholent.io.surface;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Locale;
import org.rholent.io.InputException;
import org.rholent.io.internal.AtomicFile;
import org.rholent.io.internal.Output;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;

/** Reads and writes surfaces. The extension picks the format: stl, stlb, vtk or obj, each also with {@code .gz}. */
public final class SurfaceFiles {
    private enum Format {
        STL,
        STLB,
        VTK,
        OBJ
    }

    private SurfaceFiles() {}

    /** Polygons are cut into triangles. STL's equal points are merged, and numbered in the order of first use. */
    public static TriSurface read(Path file) {
        Format format = format(file);
        Source source = SourceLoader.load(file);
        return switch (format) {
            case STL, STLB -> StlFormat.read(source);
            case VTK -> new VtkReader(source).read();
            case OBJ -> ObjFormat.read(source);
        };
    }

    /** Every format keeps all digits of the points, but for binary STL, which holds floats. OBJ is always text. */
    public static void write(TriSurface surface, Path file, boolean binary) {
        Format format = format(file);
        AtomicFile.write(file, file.toString().endsWith(".gz"), stream -> {
            Output out = new Output(stream, format == Format.VTK ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            switch (format) {
                case STL, STLB -> StlFormat.write(surface, out, binary || format == Format.STLB);
                case VTK -> VtkWriter.write(surface, out, binary);
                case OBJ -> ObjFormat.write(surface, out);
            }
            out.flush();
        });
    }

    private static Format format(Path file) {
        String name = SourceLoader.plainName(file).toUpperCase(Locale.ROOT);
        for (Format format : Format.values()) {
            if (name.endsWith("." + format)) {
                return format;
            }
        }
        throw new InputException(file, "unknown surface format; use a name that ends in .stl, .stlb, .vtk or .obj");
    }
}

package org.rholent.convert.surface;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/** Reads triangulated surfaces in every format that the converters know. */
public final class Surfaces {
    public static final List<String> FORMATS = List.of("stl", "stlb", "obj", "vtk", "vtp");

    private Surfaces() {}

    public static boolean isSurface(Path file) {
        return FORMATS.contains(Disk.extension(file));
    }

    public static TriSurface read(Path file) {
        requireFormat(file);
        return Disk.extension(file).equals("vtp") ? VtpReader.read(file) : SurfaceFiles.read(file);
    }

    /** The surface files in a folder, or in its {@code front} folder if it is a case. */
    public static List<Path> seriesIn(Path folder) {
        Path fronts = Files.isDirectory(folder.resolve("front")) ? folder.resolve("front") : folder;
        return Disk.list(fronts).stream()
                .filter(file -> Files.isRegularFile(file) && isSurface(file))
                .toList();
    }

    public static void requireFormat(Path file) {
        if (!isSurface(file)) {
            throw new InputException(
                    file, "unknown surface format; end the name with one of: ." + String.join(", .", FORMATS));
        }
    }
}

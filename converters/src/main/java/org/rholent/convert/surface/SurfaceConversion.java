package org.rholent.convert.surface;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.convert.vtk.DataSet;
import org.rholent.convert.vtk.Shape;
import org.rholent.convert.vtk.VtkFormat;
import org.rholent.convert.vtk.VtkFormat.Encoding;
import org.rholent.io.InputException;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;

/**
 * Writes surfaces in another format.
 *
 * @param binary null for each format's custom: binary for VTP, text for the others
 */
public record SurfaceConversion(double scale, @Nullable Boolean binary) {

    /** Converts one file, and returns what it wrote. */
    public TriSurface convert(Path from, Path to) {
        Surfaces.requireFormat(to);
        if (Disk.isSameFile(from, to)) {
            throw new InputException(to, "is the input itself; write to another file");
        }
        TriSurface read = Surfaces.read(from);
        TriSurface scaled =
                new TriSurface(Arrays.stream(read.points()).map(x -> scale * x).toArray(), read.triangles());
        if (Disk.extension(to).equals("vtp")) {
            if (Disk.name(to).endsWith(".gz")) {
                throw new InputException(to, "VTK does not read gzipped VTP; leave out .gz");
            }
            Encoding encoding = binary == null || binary ? Encoding.BINARY : Encoding.ASCII;
            new VtkFormat(false, encoding, false).write(DataSet.of(Shape.trianglesOf(scaled), null), to);
        } else {
            SurfaceFiles.write(scaled, to, binary != null && binary);
        }
        return scaled;
    }

    /** For a series in a folder or case, the file in another folder that each of its files becomes. */
    public static Map<Path, Path> plan(Path from, Path to, String extension) {
        if (Files.isRegularFile(to) || (Surfaces.isSurface(to) && !Files.isDirectory(to))) {
            throw new InputException(
                    to, "a series needs a folder to go to; name one, and choose the format with -format");
        }
        Map<Path, Path> sources = new LinkedHashMap<>();
        for (Path source : Surfaces.seriesIn(from)) {
            Path target = to.resolve(Disk.stem(source) + "." + extension);
            Path rival = Disk.isSameFile(source, target) ? null : sources.put(target, source);
            if (rival != null && !Disk.extension(rival).equals(extension)) {
                throw new InputException(source, "would become the same file as " + rival + "; move one of them away");
            }
        }
        if (sources.isEmpty()) {
            throw new InputException(from, "holds no surfaces to convert; give a case or its front folder");
        }
        Map<Path, Path> targets = new LinkedHashMap<>();
        sources.forEach((target, source) -> targets.put(source, target));
        return targets;
    }
}

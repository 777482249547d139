package org.rholent.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.surface.SurfaceConversion;
import org.rholent.convert.surface.Surfaces;
import org.rholent.io.Spelling;
import org.rholent.io.surface.TriSurface;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "surfaceConvert",
        description = "Convert a surface, or a series of fronts, between STL, OBJ, VTK and VTP.",
        sortOptions = false)
final class SurfaceConvertCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Mixin
    CaseOption caseOption;

    @Parameters(index = "0", paramLabel = "INPUT", description = "A surface, a folder of surfaces, or a case.")
    Path input;

    @Parameters(
            index = "1",
            paramLabel = "OUTPUT",
            description = "A file, whose extension gives the format; for a series, a folder.")
    Path output;

    @Option(
            names = "-format",
            paramLabel = "EXT",
            description = "A series' format: stl (default), stlb, obj, vtk or vtp.")
    @Nullable
    String format;

    @Option(names = "-binary", description = "Write STL and legacy VTK in binary.")
    boolean binary;

    @Option(names = "-ascii", description = "Write VTP as text.")
    boolean ascii;

    @Option(names = "-scale", paramLabel = "FACTOR", description = "Multiply all coordinates.")
    double scale = 1;

    @Override
    public Integer call() {
        user.require(!(ascii && binary), "give -ascii or -binary, not both");
        user.require(scale > 0 && Double.isFinite(scale), "-scale must be a positive number");
        Path from = caseOption.folder.resolve(input);
        Path to = caseOption.folder.resolve(output);
        user.require(
                format == null || Files.isDirectory(from),
                "-format is for a series; one file's format follows from its extension");
        String extension = format == null ? "stl" : format;
        user.require(
                Surfaces.FORMATS.contains(extension),
                "unknown format '" + extension + "'; " + Spelling.hint(extension, Surfaces.FORMATS));
        SurfaceConversion conversion = new SurfaceConversion(scale, (binary || ascii) ? binary : null);
        Map<Path, Path> files =
                Files.isDirectory(from) ? SurfaceConversion.plan(from, to, extension) : Map.of(from, to);
        files.forEach((source, target) -> {
            TriSurface surface = conversion.convert(source, target);
            user.say(target + ": " + surface.triangleCount() + " triangles, " + surface.pointCount() + " points");
        });
        return ExitStatus.SUCCESS;
    }
}

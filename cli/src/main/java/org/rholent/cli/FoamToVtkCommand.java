package org.rholent.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.rholent.convert.results.NameFilter;
import org.rholent.convert.results.Results;
import org.rholent.convert.results.Snapshot;
import org.rholent.convert.results.TimeSelection;
import org.rholent.convert.vtk.VtkExport;
import org.rholent.convert.vtk.VtkExport.Part;
import org.rholent.convert.vtk.VtkFormat;
import org.rholent.convert.vtk.VtkFormat.Encoding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "foamToVTK",
        description = "Export a case's mesh, fields and fronts for ParaView.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class FoamToVtkCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Mixin
    CaseOption caseOption;

    @Mixin
    TimeChoice times;

    @Option(names = "-fields", paramLabel = "NAMES", description = "Only these fields: U,p or '(U \"alpha.*\")'.")
    List<String> fields = new ArrayList<>();

    @Option(names = "-excludeFields", paramLabel = "NAMES", description = "Not these fields.")
    List<String> excludedFields = new ArrayList<>();

    @Option(names = "-patches", paramLabel = "NAMES", description = "Only these patches or patch groups.")
    List<String> patches = new ArrayList<>();

    @Option(names = "-excludePatches", paramLabel = "NAMES", description = "Not these patches or patch groups.")
    List<String> excludedPatches = new ArrayList<>();

    @Option(names = "-surfaceFields", description = "Also write face fields, such as phi.")
    boolean faceFields;

    @Option(
            names = {"-no-internal", "-noInternal"},
            description = "Leave out the volume mesh.")
    boolean noInternal;

    @Option(names = "-no-boundary", description = "Leave out the patches.")
    boolean noBoundary;

    @Option(names = "-no-front", description = "Leave out the fronts.")
    boolean noFront;

    @Option(
            names = {"-no-point-data", "-noPointValues"},
            description = "Leave out point fields and interpolated values.")
    boolean noPointData;

    @Option(names = "-legacy", description = "Write legacy .vtk files in place of XML.")
    boolean legacy;

    @Option(names = "-ascii", description = "Write numbers as text.")
    boolean ascii;

    @Option(names = "-compress", description = "Compress binary XML with zlib.")
    boolean compress;

    @Option(names = "-single", description = "Write 32-bit numbers, which halves the size.")
    boolean single;

    @Option(names = "-name", paramLabel = "DIR", description = "The output folder within the case (default: VTK).")
    Path output = Path.of("VTK");

    /** For OpenFOAM's scripts. Files are always replaced, and polyhedra never split. */
    @Option(
            names = {"-overwrite", "-poly"},
            hidden = true)
    boolean[] customary = {};

    @Override
    public Integer call() {
        user.require(!compress || !(ascii || legacy), "-compress is for binary XML; leave out -ascii and -legacy");
        TimeSelection selection = times.selection();
        Results results = new Results(caseOption.folder, times.region, user::warn);
        List<Snapshot> chosen = results.times().isEmpty() && selection.ranges().isEmpty()
                ? List.of(results.meshOnly())
                : results.select(selection);
        VtkExport export = new VtkExport(results, caseOption.folder.resolve(output), settings(), user::warn);
        user.say("open " + export.write(chosen, user::say) + " in ParaView");
        export.problems().forEach(problem -> user.complain("left out: " + problem.getMessage()));
        return export.problems().isEmpty() ? ExitStatus.SUCCESS : ExitStatus.BAD_INPUT;
    }

    private VtkExport.Settings settings() {
        Map<Part, Boolean> wanted = Map.of(
                Part.INTERNAL, !noInternal,
                Part.BOUNDARY, !noBoundary,
                Part.FRONT, !noFront,
                Part.POINT_DATA, !noPointData,
                Part.FACE_FIELDS, faceFields);
        Set<Part> parts = EnumSet.allOf(Part.class);
        parts.retainAll(wanted.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey)
                .toList());
        return new VtkExport.Settings(
                new VtkFormat(
                        legacy, ascii ? Encoding.ASCII : compress ? Encoding.COMPRESSED : Encoding.BINARY, single),
                parts,
                new NameFilter(NameLists.parse(fields), NameLists.parse(excludedFields)),
                new NameFilter(NameLists.parse(patches), NameLists.parse(excludedPatches)));
    }
}

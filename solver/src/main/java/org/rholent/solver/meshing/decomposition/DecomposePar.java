package org.rholent.solver.meshing.decomposition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.rholent.io.InputException;
import org.rholent.io.WriteOptions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.FileHeader;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.mesh.MeshFiles;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;
import org.rholent.solver.meshing.Staging;
import org.rholent.solver.meshing.StartTime;

/** Writes a case's {@code processorN} folders. They appear only once all are complete. */
public final class DecomposePar {
    private final FoamCase foamCase;
    private final String region;
    private final Consumer<String> log;
    private final WriteOptions options;

    /** Takes a case, or with its name one of its regions. */
    public DecomposePar(FoamCase foamCase, String region, Consumer<String> log) {
        this.foamCase = foamCase;
        this.region = region;
        this.log = log;
        options = TimeFiles.lossless(foamCase);
    }

    /**
     * Makes the case ready to run on so many ranks, and loses no result. Processor folders that fit are kept, and get
     * the start time if they lack it. Others are reconstructed first, and then replaced. {@code decomposeParDict} is
     * followed if there is one for this number of ranks.
     */
    public static void decompose(FoamCase foamCase, int ranks, Consumer<String> log) throws IOException {
        DecomposePar tool = new DecomposePar(foamCase, "", log);
        List<FoamCase> existing = foamCase.processors();
        TimeFolder start = StartTime.find(foamCase);
        Redundancy redundancy = new Redundancy(foamCase);
        if (existing.size() == ranks && redundancy.ofMesh()) {
            tool.fields(start == null || tool.isSplit(start, redundancy) ? List.of() : List.of(start));
            return;
        }
        if (!existing.isEmpty() && existing.get(0).times().stream().anyMatch(time -> time.value() != 0)) {
            ReconstructPar.reconstruct(foamCase, log);
        }
        start = StartTime.find(foamCase);
        String file = "system/" + Distribution.DICTIONARY;
        boolean described = foamCase.has(file) && Distribution.rankCount(foamCase.dictionary(file)) == ranks;
        tool.meshAndFields(
                described
                        ? Distribution.read(foamCase, foamCase.dictionary(file), log)
                        : Distribution.bisected(foamCase, ranks),
                start == null ? List.of() : List.of(start),
                true);
    }

    /**
     * Whether the processors are to go on from their own copy of a time, which has their exact state. Initial fields are
     * always split afresh, and so is a result that has been changed in the case since.
     */
    private boolean isSplit(TimeFolder time, Redundancy redundancy) throws IOException {
        List<FoamCase> processors = foamCase.processors();
        return time.value() != foamCase.times().get(0).value()
                && processors.stream().allMatch(processor -> processor.has(time.name()))
                && (lastChange(time) <= lastChange(processors.get(0).time(time.name()))
                        || redundancy.ofTime(time.name()));
    }

    private static long lastChange(TimeFolder time) throws IOException {
        return Staging.content(time.path()).stream()
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
    }

    /** The {@code processorN} and collated folders in a case folder. */
    public static List<Path> processorFolders(Path caseFolder) throws IOException {
        try (Stream<Path> content = Files.list(caseFolder)) {
            return content.filter(
                            path -> String.valueOf(path.getFileName()).matches("processor(\\d+|s\\d+(_\\d+-\\d+)?)")
                                    && Files.isDirectory(path))
                    .sorted()
                    .toList();
        }
    }

    /** Splits the mesh and these times. With {@code replace}, the present processor folders go, with all their results. */
    public void meshAndFields(Distribution distribution, List<TimeFolder> times, boolean replace) throws IOException {
        PolyMesh whole = foamCase.mesh();
        List<ProcessorMesh> parts = MeshSplitter.split(whole, distribution);
        try (Staging staging = new Staging(foamCase.folder(), "decomposition")) {
            List<Zone> sets = sets();
            Map<Zone.Kind, List<Zone>> zones = new LinkedHashMap<>();
            Arrays.stream(Zone.Kind.values()).forEach(kind -> zones.put(kind, foamCase.zones(kind)));
            for (int rank = 0; rank < parts.size(); rank++) {
                ProcessorMesh part = parts.get(rank);
                Path polyMesh = place(staging, rank, "constant").resolve("polyMesh");
                part.write(polyMesh, whole.patches().size(), options);
                zones.forEach((kind, all) ->
                        MeshFiles.writeZones(all.stream().map(part::share).toList(), kind, polyMesh, options));
                sets.forEach(set -> MeshFiles.writeSet(part.share(set), polyMesh, options));
                log.accept(describe(rank, part.mesh));
            }
            splitFields(parts, times, staging);
            for (Path old : replace ? processorFolders(foamCase.folder()) : List.<Path>of()) {
                Staging.discard(old);
            }
            staging.commit();
        }
    }

    /** Splits these times as the mesh in the processor folders is split. */
    public void fields(List<TimeFolder> times) throws IOException {
        List<ProcessorMesh> parts = ProcessorMesh.readAll(foamCase);
        if (!foamCase.has("processor0")) {
            throw new InputException(
                    foamCase.folder(),
                    "collated files can be read but not written; reconstruct the case, and decompose it again with -force");
        }
        try (Staging staging = new Staging(foamCase.folder(), "decomposition")) {
            splitFields(parts, times, staging);
            staging.commit();
        }
    }

    /** Gives each processor the case's {@code 0} folder as it is. */
    public void copyZero() throws IOException {
        Path zero = foamCase.time("0").path();
        for (Path processor : processorFolders(foamCase.folder())) {
            PathUtils.copyDirectory(
                    zero,
                    Files.createDirectories(processor.resolve("0").resolve(region)),
                    StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private void splitFields(List<ProcessorMesh> parts, List<TimeFolder> times, Staging staging) throws IOException {
        FieldParts fields = new FieldParts(foamCase.mesh(), parts);
        for (TimeFolder time : times) {
            TimeFiles.requireFixedMesh(foamCase, time, log);
            List<String> names = time.fieldNames();
            for (int rank = 0; rank < parts.size(); rank++) {
                TimeFiles.copyUniform(time, place(staging, rank, time.name()));
            }
            for (String name : names) {
                Field field = time.field(name);
                for (int rank = 0; rank < parts.size(); rank++) {
                    FieldFiles.write(
                            fields.split(field, rank),
                            place(staging, rank, time.name()).resolve(name),
                            options);
                }
            }
            log.accept("Decomposed time " + time.name() + ": " + String.join(" ", names));
        }
    }

    private List<Zone> sets() throws IOException {
        Path polyMesh = foamCase.folder().resolve("constant").resolve(region).resolve("polyMesh");
        if (!Files.isDirectory(polyMesh.resolve("sets"))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(polyMesh.resolve("sets"))) {
            return files.filter(file -> {
                        FileHeader header = Files.isRegularFile(file) ? FileHeader.of(file) : null;
                        return header != null && header.className().matches("(cell|face|point)Set");
                    })
                    .map(file -> MeshFiles.readSet(
                            polyMesh, String.valueOf(file.getFileName()).replaceFirst("\\.gz$", ""), foamCase.mesh()))
                    .toList();
        }
    }

    private Path place(Staging staging, int rank, String instance) {
        return staging.folder().resolve("processor" + rank).resolve(instance).resolve(region);
    }

    private static String describe(int rank, PolyMesh mesh) {
        int shared = mesh.patches().stream()
                .filter(patch -> patch.type().startsWith("processor"))
                .mapToInt(Patch::size)
                .sum();
        return "Processor " + rank + ": " + mesh.cellCount() + " cells, " + shared + " faces shared with others";
    }
}

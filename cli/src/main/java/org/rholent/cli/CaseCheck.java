package org.rholent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.DictionaryReader;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.FileHeader;
import org.rholent.io.dict.FoamFiles;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** Checks a case: its dictionaries, its mesh, and the fields that a run could start from. */
final class CaseCheck {
    /** Dictionaries that programs open by name. Any other may be a fragment, whose macros its includer defines. */
    private static final Pattern STANDS_ALONE = Pattern.compile(".*(Dict|Properties|Solution|Schemes|Options)|g");

    private static final Pattern SPARE_COPY = Pattern.compile("(?s).*(~|\\.(bak|old|orig|org))");

    /** With one of these, blockMesh's patches are not the final ones. */
    static final List<String> FURTHER_MESHING =
            List.of("snappyHexMeshDict", "createPatchDict", "createBafflesDict", "extrudeMeshDict", "mirrorMeshDict");

    private final FoamCase foamCase;
    private final Path folder;
    private final Findings findings;
    private DictionaryReader reader;
    private int files;

    CaseCheck(Path folder, Findings findings) {
        if (!Files.isDirectory(folder.resolve("system")) && !Files.isDirectory(folder.resolve("constant"))) {
            throw new InputException(
                    folder,
                    "this is not a case, as it has no system folder; name a case, or use -syntax to parse all files below");
        }
        this.foamCase = FoamCase.open(folder, findings::warning);
        this.folder = folder;
        this.findings = findings;
        this.reader = DictionaryReader.of(folder);
    }

    /** Gives the number of files that it looked at. */
    int run() throws IOException {
        findings.attempt(() -> foamCase.dictionary("system/controlDict"));
        findings.attempt(() -> reader = foamCase.reader());
        for (String name : List.of("system", "constant")) {
            if (Files.isDirectory(folder.resolve(name))) {
                CheckCommand.filesUnder(folder.resolve(name), findings).forEach(this::checkSettings);
            }
        }
        PolyMesh mesh = mesh();
        for (Path start : startFolders()) {
            PolyMesh own = meshOf(start, mesh);
            for (Path file : CheckCommand.filesUnder(start, findings)) {
                if (start.equals(file.getParent()) && isInUse(file)) {
                    findings.attempt(() -> checkField(file, own));
                }
            }
        }
        SolverCheck.check(foamCase, findings);
        return files;
    }

    private static boolean isInUse(Path file) {
        String name = SourceLoader.plainName(file);
        return !CheckCommand.TEMPLATE.matcher(name).matches()
                && !SPARE_COPY.matcher(name).matches();
    }

    private void checkSettings(Path file) {
        String name = SourceLoader.plainName(file);
        boolean standsAlone = STANDS_ALONE.matcher(name).matches();
        findings.attempt(() -> {
            if (!isInUse(file) || !(standsAlone || FoamFiles.isFoamFile(file))) {
                return;
            }
            files++;
            if (!standsAlone) {
                // The mesh is read, and so checked, as a whole.
                if (!file.resolveSibling("").endsWith("polyMesh")) {
                    FoamFiles.checkSyntax(file, findings::problem, findings::problem);
                }
                return;
            }
            Dictionary dict = resolve(file, reader, findings);
            if (dict != null) {
                KnownDimensions.checkConstants(name, dict, findings);
            }
        });
    }

    /** Reads as much of a file as can be read. Gives null if that is too little to judge. */
    static @Nullable Dictionary resolve(Path file, DictionaryReader reader, Findings findings) {
        Findings own = new Findings();
        FoamFiles.checkSyntax(file, own::problem, own::problem);
        try {
            return reader.withProblems(own::problem).withWarnings(own::warning).read(file);
        } catch (InputException problem) {
            own.problem(problem);
            return null;
        } finally {
            findings.addAll(own);
        }
    }

    /** The mesh on disk, or else the one that blockMesh would make; null if there is none to check fields against. */
    private @Nullable PolyMesh mesh() {
        try {
            if (foamCase.has("constant/polyMesh/faces") || foamCase.has("constant/polyMesh/points")) {
                files += 5;
                PolyMesh mesh = foamCase.mesh();
                for (Zone.Kind kind : Zone.Kind.values()) {
                    findings.attempt(() -> foamCase.zones(kind));
                }
                return mesh;
            }
            if (foamCase.has("system/blockMeshDict") || foamCase.has("constant/polyMesh/blockMeshDict")) {
                PolyMesh mesh = BlockMeshCommand.build(foamCase);
                if (FURTHER_MESHING.stream().noneMatch(name -> foamCase.has("system/" + name))) {
                    return mesh;
                }
            }
            findings.warning(
                    new InputException(folder, "the mesh is not made yet, so the fields are not checked against it"));
        } catch (InputException problem) {
            findings.problem(problem);
        }
        return null;
    }

    private @Nullable PolyMesh meshOf(Path start, @Nullable PolyMesh constant) {
        TimeFolder time = foamCase.time(String.valueOf(start.getFileName()));
        boolean changes = foamCase.times().stream()
                .anyMatch(one -> one.value() <= time.value()
                        && Files.isDirectory(one.path().resolve("polyMesh")));
        try {
            return changes && constant != null ? time.mesh() : constant;
        } catch (InputException problem) {
            findings.problem(problem);
            return null;
        }
    }

    private Set<Path> startFolders() {
        Set<Path> folders = new LinkedHashSet<>();
        Stream.of("0.org", "0.orig")
                .map(folder::resolve)
                .filter(Files::isDirectory)
                .forEach(folders::add);
        Stream.ofNullable(CaseFiles.initialTemplate(foamCase)).forEach(folders::add);
        List<TimeFolder> times = foamCase.times();
        if (!times.isEmpty()) {
            folders.add(times.get(0).path());
            folders.add(times.get(times.size() - 1).path());
        }
        return folders;
    }

    private void checkField(Path file, @Nullable PolyMesh mesh) {
        if (!FoamFiles.isFoamFile(file)) {
            return;
        }
        files++;
        FileHeader header = FileHeader.of(file);
        if (header == null || !FieldFiles.isFieldClass(header.className())) {
            FoamFiles.checkSyntax(file, findings::problem, findings::problem);
            return;
        }
        Dictionary dict = resolve(file, reader, findings);
        if (dict == null) {
            return;
        }
        findings.attempt(() -> KnownDimensions.checkField(SourceLoader.plainName(file), dict));
        if (mesh != null) {
            FieldFiles.check(dict, mesh, findings::problem);
            List<String> patches = new ArrayList<>();
            mesh.patches().forEach(patch -> patches.add(patch.name()));
            for (Entry stranger : FieldFiles.unmatchedPatches(dict, mesh)) {
                findings.warning(stranger.error("the mesh has no patch or group '" + stranger.key()
                        + "'; remove the entry, or else " + Spelling.hint(stranger.key(), patches)));
            }
        }
    }
}

package org.rholent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.solver.flow.Application;
import org.rholent.solver.flow.Checkpoint;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.flow.ResultWriter;
import org.rholent.solver.flow.SinglePhaseSettings;
import org.rholent.solver.meshing.Staging;
import org.rholent.solver.meshing.decomposition.DecomposePar;
import org.rholent.solver.meshing.decomposition.Redundancy;
import org.rholent.solver.monitors.FunctionObjects;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Removes only what {@code run} would make again, so never the only copy of initial fields, a mesh or a front. */
@Command(name = "clean", description = "Remove what a run has made, and keep what could not be made again.")
final class CleanCommand implements Callable<Integer> {
    private static final List<String> MESH_FILES = List.of("points", "faces", "owner", "neighbour", "boundary");

    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Parameters(paramLabel = "CASE", arity = "0..1", description = "The case folder, in place of -case.")
    @Nullable
    Path caseFolder;

    private final List<Path> doomed = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        FoamCase foamCase = FoamCase.open(caseFolder != null ? caseFolder : caseOption.folder);
        // Without this file the folder is no case, and its numbered folders are something else.
        foamCase.dictionary("system/controlDict");
        CaseLock.during(foamCase.folder(), () -> clean(foamCase));
        return ExitStatus.SUCCESS;
    }

    private void clean(FoamCase foamCase) throws IOException {
        Path folder = foamCase.folder();
        int keptByProcessors = chooseProcessors(foamCase);
        for (TimeFolder time : foamCase.times()) {
            InitialFields.restore(foamCase, time);
        }
        int keptIndex = Math.max(chooseTimes(foamCase), keptByProcessors);
        chooseFronts(foamCase, keptIndex);
        chooseMesh(foamCase);
        FunctionObjects.files().forEach(name -> doomed.add(folder.resolve(name)));
        doomed.addAll(FunctionObjects.folders(foamCase));
        for (Application application : Application.values()) {
            doomed.add(RunLog.file(folder, application.word));
        }
        doomed.add(RunLog.file(folder, SinglePhaseSettings.APPLICATION));

        int removed = 0;
        for (Path path : doomed) {
            if (Files.isDirectory(path) && !Files.isSymbolicLink(path)) {
                Staging.discard(path);
                removed++;
            } else if (Files.deleteIfExists(path)) {
                removed++;
            }
        }
        for (Path emptied : List.of(
                folder.resolve("front"), folder.resolve("postProcessing"), folder.resolve("constant/polyMesh"))) {
            if (Files.isDirectory(emptied) && PathUtils.isEmptyDirectory(emptied)) {
                Files.delete(emptied);
            }
        }
        spec.commandLine().getOut().println("Removed " + removed + " files and folders");
    }

    /** Processor folders go whole if splitting the case gives them again. Returns the step of a result that stays, else −1. */
    private int chooseProcessors(FoamCase foamCase) throws IOException {
        List<Path> folders = DecomposePar.processorFolders(foamCase.folder());
        if (folders.isEmpty()) {
            return -1;
        }
        if (!IntStream.range(0, folders.size()).allMatch(rank -> foamCase.has("processor" + rank))) {
            keep("the processor folders", "they are collated, or some are missing");
            return -1;
        }
        boolean hasStart = !foamCase.times().isEmpty() || CaseFiles.initialTemplate(foamCase) != null;
        Set<String> initial = new TreeSet<>();
        int keptIndex = -1;
        for (FoamCase processor : foamCase.processors()) {
            List<TimeFolder> times = processor.times();
            for (TimeFolder time : times) {
                int index = Checkpoint.read(time).index();
                if (index > 0 && (hasStart || !time.equals(times.get(0)))) {
                    doomed.add(time.path());
                } else {
                    initial.add(time.name());
                    keptIndex = Math.max(keptIndex, index > 0 ? index : -1);
                }
            }
        }
        Redundancy redundancy = new Redundancy(foamCase);
        if (!redundancy.ofMesh()) {
            keep("the processor folders", "their mesh is not the one in constant");
        } else if (!initial.stream().allMatch(redundancy::ofTime)) {
            keep("the processor folders", "their initial fields are not the case's");
        } else {
            doomed.addAll(folders);
        }
        return keptIndex;
    }

    /** Returns the step number of the first time folder if that stays, else −1. */
    private int chooseTimes(FoamCase foamCase) throws IOException {
        List<TimeFolder> times = foamCase.times();
        for (TimeFolder time : times.subList(Math.min(1, times.size()), times.size())) {
            if (Checkpoint.read(time).index() > 0) {
                doomed.add(time.path());
            } else {
                keep(time.name(), "no solver wrote it");
            }
        }
        if (times.isEmpty()) {
            return -1;
        }
        TimeFolder first = times.get(0);
        Path template = CaseFiles.initialTemplate(foamCase);
        int index = Checkpoint.read(first).index();
        if (template != null && (index > 0 || (first.value() == 0 && isMadeFrom(template, first)))) {
            doomed.add(first.path());
            return -1;
        }
        keep(
                first.name(),
                template == null ? "it is the only initial condition" : "it differs from " + template.getFileName());
        return index;
    }

    /** Whether every file is the template's, apart from those that {@code lentSetFields} rewrites. */
    private static boolean isMadeFrom(Path template, TimeFolder time) throws IOException {
        try (Stream<Path> files = Files.walk(time.path())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = time.path().relativize(file).toString().replaceFirst("\\.gz$", "");
                Path original = template.resolve(time.path().relativize(file));
                boolean derived = name.equals("uniform/time")
                        || (name.matches("alpha\\..*|signedDistance|pointSignedDistance")
                                && time.has("signedDistance")
                                && Stream.concat(Stream.of(name), FrontSetUp.OLD_ALPHA_NAMES.stream())
                                        .map(template::resolve)
                                        .anyMatch(Files::exists));
                if (!derived && !(Files.exists(original) && Files.mismatch(file, original) < 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void chooseFronts(FoamCase foamCase, int keptIndex) throws IOException {
        Path folder = foamCase.folder();
        boolean fromShape = foamCase.has("system/lentSolution")
                && foamCase.dictionary("system/lentSolution").has("frontSurface");
        if (fromShape) {
            doomed.add(folder.resolve(FrontSetUp.FRONT_FILE));
        } else if (foamCase.has(FrontSetUp.FRONT_FILE)) {
            keep(FrontSetUp.FRONT_FILE, "there is no frontSurface to make it from");
        }
        // A case that starts from a result needs that step's front, and one without another front needs its first.
        boolean hasSource =
                fromShape || !foamCase.has("system/lentSolution") || FrontSetUp.storedFront(foamCase) != null;
        Path needed = keptIndex > 0 || !hasSource ? ResultWriter.frontFile(folder, Math.max(0, keptIndex)) : null;
        if (Files.isDirectory(folder.resolve("front"))) {
            try (Stream<Path> files = Files.list(folder.resolve("front"))) {
                files.filter(file ->
                                file.getFileName().toString().matches("front-\\d{8}\\.vtk") && !file.equals(needed))
                        .forEach(doomed::add);
            }
        }
    }

    private void chooseMesh(FoamCase foamCase) {
        if (!CaseFiles.hasMesh(foamCase)) {
            return;
        }
        if (Files.isSymbolicLink(foamCase.folder().resolve("constant/polyMesh")) || !CaseFiles.isBlockMesh(foamCase)) {
            keep("constant/polyMesh", "blockMesh would not make the same; remove it yourself to mesh anew");
            return;
        }
        for (String name : MESH_FILES) {
            doomed.add(foamCase.folder().resolve("constant/polyMesh/" + name));
            doomed.add(foamCase.folder().resolve("constant/polyMesh/" + name + ".gz"));
        }
    }

    private void keep(String what, String reason) {
        spec.commandLine().getOut().println("Kept " + what + ": " + reason);
    }
}

package org.rholent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.meshing.StartTime;
import org.rholent.solver.meshing.decomposition.DecomposePar;
import org.rholent.solver.meshing.decomposition.Distribution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "decomposePar",
        description = "Split the mesh and fields into processor folders for a parallel run.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class DecomposeParCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Mixin
    CaseOption caseOption;

    @Option(
            names = {"-decomposeParDict", "-dict"},
            paramLabel = "FILE",
            description = "Read this dictionary.")
    @Nullable
    Path dictionary;

    @Option(names = "-force", description = "Replace existing processor folders, with all results in them.")
    boolean force;

    @Option(names = "-fields", description = "Keep the processors' meshes, and split only fields.")
    boolean fieldsOnly;

    @Option(names = "-ifRequired", description = "As -fields if the number of processors is the same, else as -force.")
    boolean ifRequired;

    @Option(
            names = {"-no-fields", "-noFields"},
            description = "Split only the mesh.")
    boolean noFields;

    @Option(names = "-copyZero", description = "Copy the 0 folder to each processor as it is.")
    boolean copyZero;

    @Option(names = "-cellDist", description = "Also write each cell's processor, as a list and as a field.")
    boolean cellDist;

    @Mixin
    TimeChoice times;

    /** For OpenFOAM's scripts; both are done anyway. */
    @Option(
            names = {"-constant", "-copyUniform"},
            hidden = true)
    boolean[] implied = {};

    @Override
    public Integer call() throws IOException {
        user.require(!(force && fieldsOnly), "give -force or -fields, not both");
        FoamCase whole = FoamCase.open(caseOption.folder, user::warn);
        FoamCase foamCase = times.region.isEmpty() ? whole : whole.region(times.region);
        CaseLock.during(foamCase.folder(), () -> decompose(foamCase));
        user.say("End");
        return ExitStatus.SUCCESS;
    }

    private void decompose(FoamCase foamCase) throws IOException {
        DecomposePar tool = new DecomposePar(foamCase, times.region, user::say);
        List<TimeFolder> chosen = chosenTimes(foamCase);
        List<TimeFolder> split = noFields || copyZero ? List.of() : chosen;

        List<Path> existing = DecomposePar.processorFolders(foamCase.folder());
        if (fieldsOnly || (ifRequired && !force && existing.size() == Distribution.rankCount(settings(foamCase)))) {
            tool.fields(split);
        } else {
            boolean replace = force || ifRequired;
            if (!replace
                    && existing.stream()
                            .anyMatch(folder -> Files.exists(folder.resolve("constant")
                                    .resolve(times.region)
                                    .resolve("polyMesh")))) {
                throw new InputException(
                        existing.get(0),
                        "the case is decomposed already; give -fields to split only fields, or -force to replace the processor folders and all results in them");
            }
            Distribution distribution = Distribution.read(foamCase, settings(foamCase), user::warn);
            tool.meshAndFields(distribution, split, replace);
            if (cellDist) {
                Path folder = foamCase.folder();
                distribution.write(
                        foamCase,
                        folder.resolve("constant").resolve(times.region),
                        chosen.isEmpty()
                                ? folder.resolve("0").resolve(times.region)
                                : chosen.get(0).path());
            }
        }
        if (copyZero) {
            tool.copyZero();
        }
    }

    private Dictionary settings(FoamCase foamCase) {
        DictOption option = new DictOption();
        option.given = dictionary;
        String regional =
                Path.of("system", times.region, Distribution.DICTIONARY).toString();
        return option.read(
                foamCase,
                Distribution.DICTIONARY,
                foamCase.has(regional) ? regional : "system/" + Distribution.DICTIONARY);
    }

    /** Without a flag, the time that controlDict starts from. */
    private List<TimeFolder> chosenTimes(FoamCase foamCase) {
        if (!times.selection().isAll()) {
            return times.among(foamCase.times(), foamCase.folder());
        }
        TimeFolder start = StartTime.find(foamCase);
        return start == null ? List.of() : List.of(start);
    }
}

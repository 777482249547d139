package org.rholent.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.solver.flow.Checkpoint;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.flow.TimeControls;
import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "lentSetFields", description = "Set the initial distances and alpha from constant/front.stl.")
final class LentSetFieldsCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Mixin
    SetUpOptions options;

    @Option(names = "-front", paramLabel = "FILE", description = "Use this surface (STL, VTK or OBJ) instead.")
    @Nullable
    Path front;

    @Override
    public Integer call() {
        FoamCase foamCase = FoamCase.open(caseOption.folder, options::warn);
        TimeFolder start =
                Checkpoint.startFolder(foamCase, TimeControls.read(foamCase.dictionary("system/controlDict")));
        if (Checkpoint.read(start).index() > 0) {
            throw new InputException(
                    start.path(),
                    "the case starts from this result, which lentSetFields would overwrite; run 'rholent clean' first");
        }
        try (Workers workers = options.workers()) {
            FrontSetUp setUp = options.frontSetUp(foamCase, workers);
            if (front != null) {
                setUp.loadFront(front);
            } else {
                setUp.loadFront(foamCase);
            }
            setUp.setFields(foamCase, start.path());
        }
        spec.commandLine().getOut().println("Set the distances and alpha in " + start.name());
        return ExitStatus.SUCCESS;
    }
}

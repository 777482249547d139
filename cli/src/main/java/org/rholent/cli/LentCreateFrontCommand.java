package org.rholent.cli;

import java.util.concurrent.Callable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.surface.SurfaceFiles;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.flow.FrontSetUp;
import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "lentCreateFront", description = "Make constant/front.stl from the frontSurface of lentSolution.")
final class LentCreateFrontCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    CaseOption caseOption;

    @Mixin
    SetUpOptions options;

    @Override
    public Integer call() {
        FoamCase foamCase = FoamCase.open(caseOption.folder, options::warn);
        try (Workers workers = options.workers()) {
            TriSurface front = FrontSetUp.createFront(
                    foamCase, FrontSetUp.settings(foamCase, options::note), options.compat, workers);
            SurfaceFiles.write(front, foamCase.folder().resolve(FrontSetUp.FRONT_FILE), false);
            spec.commandLine()
                    .getOut()
                    .println("Wrote " + FrontSetUp.FRONT_FILE + " with " + front.triangleCount() + " triangles");
        }
        return ExitStatus.SUCCESS;
    }
}

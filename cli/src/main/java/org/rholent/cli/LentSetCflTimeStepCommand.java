package org.rholent.cli;

import java.util.concurrent.Callable;
import org.rholent.io.Numbers;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.DictionaryFile;
import org.rholent.solver.flow.CourantStep;
import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "lentSetCFLtimeStep", description = "Set deltaT in controlDict from maxCo and the divFree velocity.")
final class LentSetCflTimeStepCommand implements Callable<Integer> {
    @Mixin
    CaseOption caseOption;

    @Mixin
    SetUpOptions options;

    @Override
    public Integer call() {
        FoamCase foamCase = FoamCase.open(caseOption.folder, options::warn);
        try (Workers workers = options.workers()) {
            CourantStep step =
                    CourantStep.of(foamCase, () -> CaseFiles.mesh(foamCase, options::note), workers, options::note);
            String deltaT = Numbers.shortest(step.deltaT());
            new DictionaryFile(foamCase.folder().resolve("system/controlDict"), foamCase.reader())
                    .set("deltaT", deltaT);
            options.spec
                    .commandLine()
                    .getOut()
                    .println("Set deltaT to " + deltaT + ": " + step.steps() + " steps at a Courant number of "
                            + Numbers.general(step.courant(), 6));
        }
        return ExitStatus.SUCCESS;
    }
}

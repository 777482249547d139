package org.rholent.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.flow.SinglePhaseFields;
import org.rholent.solver.flow.SinglePhaseSettings;
import org.rholent.solver.parallel.Workers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "icoFoam", description = "Solve a laminar flow of one fluid with PISO, in a case that is set up.")
final class IcoFoamCommand implements Callable<Integer> {
    @Mixin
    CaseOption caseOption;

    @Mixin
    SolveOptions options;

    @Mixin
    ParallelOption parallel;

    @Override
    public Integer call() throws IOException {
        SetUpOptions common = options.setUp;
        SinglePhaseRun.refuseTwoPhaseFlags(options, new FlowOptions());
        FoamCase foamCase = FoamCase.open(caseOption.folder, common::warn);
        CaseLock.during(foamCase.folder(), () -> solve(foamCase));
        return ExitStatus.SUCCESS;
    }

    private void solve(FoamCase foamCase) {
        SetUpOptions common = options.setUp;
        try (Workers workers = common.workers()) {
            SinglePhaseRun.read(foamCase, common::note, common::warn)
                    .solve(
                            foamCase,
                            SinglePhaseFields.meshOf(foamCase, parallel.subdomain(foamCase), workers),
                            options);
        } catch (InputException problem) {
            throw Refusal.complete(foamCase, SinglePhaseSettings.APPLICATION, problem);
        }
    }
}

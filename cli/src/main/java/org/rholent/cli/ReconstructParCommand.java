package org.rholent.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.rholent.convert.results.NameFilter;
import org.rholent.convert.results.TimeSelection;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.solver.meshing.decomposition.ReconstructPar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reconstructPar",
        description = "Join the results in processor folders into time folders of the case.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class ReconstructParCommand implements Callable<Integer> {
    @Mixin
    Reporting user;

    @Mixin
    CaseOption caseOption;

    @Mixin
    TimeChoice times;

    @Option(names = "-withZero", description = "Join time 0 too, which replaces the case's initial fields.")
    boolean withZero;

    @Option(names = "-newTimes", description = "Only the times that the case does not have yet.")
    boolean newTimes;

    @Option(
            names = "-fields",
            paramLabel = "NAMES",
            description = "Only these fields, such as U,p or '(U \"alpha.*\")'.")
    List<String> fields = new ArrayList<>();

    /** For OpenFOAM's scripts; none of these is joined anyway. */
    @Option(
            names = {"-noLagrangian", "-noSets", "-constant"},
            hidden = true)
    boolean[] implied = {};

    @Override
    public Integer call() throws IOException {
        FoamCase whole = FoamCase.open(caseOption.folder, user::warn);
        FoamCase foamCase = times.region.isEmpty() ? whole : whole.region(times.region);
        ReconstructPar tool = new ReconstructPar(foamCase, times.region, user::say);
        NameFilter wanted = new NameFilter(NameLists.parse(fields), List.of());
        boolean zeroIsNamed = times.selection().ranges().contains(new TimeSelection.Range(0, 0));
        List<TimeFolder> chosen = times.among(tool.times(), foamCase.folder()).stream()
                .filter(time -> time.value() != 0 || withZero || zeroIsNamed)
                .filter(time -> !newTimes || tool.isNew(time))
                .toList();
        int joined = 0;
        for (TimeFolder time : chosen) {
            joined += tool.join(time, wanted::accepts);
        }
        if (joined == 0 && !(newTimes && chosen.isEmpty())) {
            throw new InputException(
                    foamCase.folder(),
                    chosen.isEmpty()
                            ? "the processors have no time after 0; run the solver first, or give -withZero"
                            : "the processors have no such field; check -fields");
        }
        user.say("End");
        return ExitStatus.SUCCESS;
    }
}

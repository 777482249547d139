package org.rholent.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.rholent.convert.results.TimeSelection;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.cases.TimeFolder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** OpenFOAM's flags that choose times and a region of results. */
final class TimeChoice {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "-time", paramLabel = "TIMES", description = "Times and ranges, such as 0.1,0.5:1,2: .")
    List<String> times = new ArrayList<>();

    @Option(names = "-latestTime", description = "The latest time.")
    boolean latest;

    @Option(names = "-noZero", description = "Leave out time 0.")
    boolean noZero;

    @Option(names = "-region", paramLabel = "NAME", description = "The mesh region.")
    String region = "";

    TimeSelection selection() {
        try {
            List<TimeSelection.Range> ranges = times.stream()
                    .flatMap(list -> Arrays.stream(list.strip().split("[,\\s]+", -1)))
                    .map(TimeSelection.Range::parse)
                    .toList();
            return new TimeSelection(ranges, latest, noZero);
        } catch (IllegalArgumentException problem) {
            throw new ParameterException(command.commandLine(), "-time: " + problem.getMessage(), problem);
        }
    }

    /** The chosen ones of a case's folders. A time that was named must be there. */
    List<TimeFolder> among(List<TimeFolder> folders, Path caseFolder) {
        List<Double> values = folders.stream().map(TimeFolder::value).toList();
        List<Double> chosen = selection().choose(values);
        if (!selection().unmatched(values).isEmpty() || (chosen.isEmpty() && !times.isEmpty())) {
            throw new InputException(
                    caseFolder,
                    "-time " + String.join(",", times) + " names a time that is not there; "
                            + Spelling.hint(
                                    "", folders.stream().map(TimeFolder::name).toList()));
        }
        return folders.stream()
                .filter(folder -> chosen.contains(folder.value()))
                .toList();
    }
}

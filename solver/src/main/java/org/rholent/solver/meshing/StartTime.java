package org.rholent.solver.meshing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;

/** The time folder that controlDict starts from, which is the one that set-up tools change. */
public final class StartTime {
    private StartTime() {}

    public static @Nullable TimeFolder find(FoamCase foamCase) {
        List<TimeFolder> times = foamCase.times();
        if (times.isEmpty()) {
            return null;
        }
        Dictionary controls = foamCase.dictionary("system/controlDict");
        String from = controls.word("startFrom", "latestTime");
        return switch (from) {
            case "firstTime" -> times.get(0);
            case "latestTime" -> foamCase.latest();
            case "startTime" -> {
                double start = controls.scalar("startTime");
                yield times.stream()
                        .filter(time -> time.value() == start)
                        .findFirst()
                        .orElse(null);
            }
            default ->
                throw controls.entry("startFrom")
                        .error("unknown start '" + from + "'; use firstTime, startTime or latestTime");
        };
    }

    static TimeFolder of(FoamCase foamCase) {
        TimeFolder start = find(foamCase);
        if (start == null) {
            throw new InputException(
                    foamCase.folder(),
                    "there is no folder for the start time; create it, for example as a copy of 0.orig or 0.org");
        }
        return start;
    }
}

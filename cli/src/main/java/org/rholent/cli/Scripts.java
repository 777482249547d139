package org.rholent.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rholent.io.Location;
import org.rholent.io.cases.FoamCase;

/** What the scripts of one of OpenFOAM's cases would do to it. They are only read. */
final class Scripts {
    private Scripts() {}

    /** Where each program whose name fits a pattern is first called. */
    static Map<String, Location> calls(FoamCase foamCase, String programs) {
        Pattern call = Pattern.compile("^[^#]*?(?<![\\w.])(" + programs + ")(?![\\w.])");
        Map<String, Location> calls = new LinkedHashMap<>();
        for (String script : List.of("Allrun", "Allrun.pre", "Allmesh")) {
            Path file = foamCase.folder().resolve(script);
            List<String> lines = linesOf(file);
            for (int line = 0; line < lines.size(); line++) {
                Matcher found = call.matcher(lines.get(line));
                if (found.find()) {
                    calls.putIfAbsent(found.group(1), new Location(file, line + 1, found.start(1) + 1));
                }
            }
        }
        return calls;
    }

    private static List<String> linesOf(Path file) {
        try {
            return Files.isRegularFile(file) ? Files.readAllLines(file, StandardCharsets.ISO_8859_1) : List.of();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}

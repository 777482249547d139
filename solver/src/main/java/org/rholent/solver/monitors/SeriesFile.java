package org.rholent.solver.monitors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.rholent.io.internal.AtomicFile;

/**
 * The file {@code postProcessing/NAME/START/FILE} of one run. The files of all runs together have each time once, as a run
 * first takes from the earlier ones whatever they had written beyond its start.
 */
final class SeriesFile {
    private final Path file;

    SeriesFile(Path functionFolder, String startName, String fileName, String header, double keptUntil) {
        file = functionFolder.resolve(startName).resolve(fileName);
        try {
            Files.createDirectories(functionFolder);
            try (Stream<Path> runs = Files.list(functionFolder)) {
                for (Path run : runs.toList()) {
                    if (!Double.isNaN(timeOf(String.valueOf(run.getFileName())))) {
                        trim(run, fileName, keptUntil);
                    }
                }
            }
            PathUtils.createParentDirectories(file);
            Files.writeString(file, header);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static void trim(Path run, String fileName, double keptUntil) throws IOException {
        Path earlier = run.resolve(fileName);
        if (!Files.isRegularFile(earlier)) {
            return;
        }
        String text = Files.readString(earlier, StandardCharsets.ISO_8859_1);
        // A last line without its end was cut off in writing.
        List<String> kept = text.substring(0, text.lastIndexOf('\n') + 1)
                .lines()
                .filter(line -> !(timeOf(line) > keptUntil))
                .toList();
        String rest = String.join("\n", kept) + "\n";
        if (kept.stream().allMatch(line -> line.startsWith("#"))) {
            Files.delete(earlier);
            if (PathUtils.isEmptyDirectory(run)) {
                Files.delete(run);
            }
        } else if (!rest.equals(text)) {
            AtomicFile.write(earlier, false, out -> out.write(rest.getBytes(StandardCharsets.ISO_8859_1)));
        }
    }

    private static double timeOf(String line) {
        try {
            return Double.parseDouble(line.strip().split("\\s", 2)[0]);
        } catch (NumberFormatException notATime) {
            return Double.NaN;
        }
    }

    void add(String lines) {
        try {
            Files.writeString(file, lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}

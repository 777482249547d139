package org.rholent.io.cases;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rholent.io.internal.SourceLoader;

/** What the names in a case's folders mean. */
final class Folders {
    private static final Pattern TIME = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SPARE_COPY =
            Pattern.compile("\\..*|.*(~|\\.(bak|BAK|old|save|orig|org|m4|template|preTemplate))");

    private Folders() {}

    /** A folder's content, sorted and without {@code .gz}; nothing if it does not exist. */
    static List<String> names(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(SourceLoader::plainName).distinct().sorted().toList();
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    static boolean isTime(String name) {
        return TIME.matcher(name).matches();
    }

    static boolean isSpareCopy(String name) {
        return SPARE_COPY.matcher(name).matches();
    }
}

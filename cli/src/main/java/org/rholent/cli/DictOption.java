package org.rholent.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import picocli.CommandLine.Option;

/** OpenFOAM's {@code -dict} flag. */
final class DictOption {
    @Option(names = "-dict", paramLabel = "FILE", description = "Read this dictionary; relative to the case if there.")
    @Nullable
    Path given;

    /** The given file, the one of the usual name in the given folder, or else the one in the usual place. */
    Dictionary read(FoamCase foamCase, String usualName, String usualPlace) {
        if (given == null) {
            return foamCase.dictionary(usualPlace);
        }
        Path file = foamCase.has(given.toString()) ? foamCase.folder().resolve(given) : given;
        return foamCase.reader().read(Files.isDirectory(file) ? file.resolve(usualName) : file);
    }

    Dictionary read(FoamCase foamCase, String usualName) {
        return read(foamCase, usualName, "system/" + usualName);
    }
}

package org.rholent.solver.flow;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.parallel.Communicator;

/** {@code runTimeModifiable}: hands changes of {@code controlDict} to the clock. */
final class ControlWatch {
    private static final String FILE = "system/controlDict";

    private final Path caseFolder;
    private final Function<Dictionary, TimeControls> reader;
    private final File file;
    private long modified;
    private long length;

    ControlWatch(Path caseFolder, Function<Dictionary, TimeControls> reader) {
        this.reader = reader;
        this.caseFolder = caseFolder;
        file = caseFolder.resolve(FILE).toFile();
        modified = file.lastModified();
        length = file.length();
    }

    /** A file that cannot be used, perhaps because it is being saved, changes nothing. */
    void apply(Clock clock, Communicator ranks, Consumer<String> log, Consumer<String> warnings) {
        if (!clock.controls().modifiable() || !ranks.any(file.lastModified() != modified || file.length() != length)) {
            return;
        }
        modified = file.lastModified();
        length = file.length();
        TimeControls changed = read(warnings);
        // Processes that see different files wait for the next change, which is the slowest one's seeing it too.
        double fingerprint = changed == null ? Double.NaN : changed.toString().hashCode();
        if (ranks.max(fingerprint) == ranks.min(fingerprint) && changed != null) {
            clock.change(changed);
            log.accept("Read the time and write controls again from " + FILE);
        }
    }

    private @Nullable TimeControls read(Consumer<String> warnings) {
        try {
            Dictionary controlDict = FoamCase.open(caseFolder).dictionary(FILE);
            if (!controlDict.has("runTimeModifiable")) {
                // Taking it as switched off would keep the run from ever seeing the rest.
                throw new InputException(
                        controlDict.location(),
                        "runTimeModifiable is gone, so the file seems to be cut short; save all of it");
            }
            return reader.apply(controlDict);
        } catch (InputException | UncheckedIOException problem) {
            warnings.accept(problem.getMessage() + " (the run goes on with the controls that it had)");
            return null;
        }
    }
}

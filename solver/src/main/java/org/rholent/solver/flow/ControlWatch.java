package org.rholent.solver.flow;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.dict.Dictionary;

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
    void apply(Clock clock, Consumer<String> log, Consumer<String> warnings) {
        if (!clock.controls().modifiable() || (file.lastModified() == modified && file.length() == length)) {
            return;
        }
        modified = file.lastModified();
        length = file.length();
        try {
            clock.change(reader.apply(FoamCase.open(caseFolder).dictionary(FILE)));
            log.accept("Read the time and write controls again from " + FILE);
        } catch (InputException | UncheckedIOException problem) {
            warnings.accept(problem.getMessage() + " (the run goes on with the controls that it had)");
        }
    }
}

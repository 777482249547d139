package org.rholent.solver.flow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.rholent.io.cases.FoamCase;
import org.rholent.solver.fv.RestartState;
import org.rholent.solver.meshing.Staging;

/**
 * {@code purgeWrite}. It removes only folders that were written under it, by this run or by those that it continues. The
 * case's earliest folder stays, as it is the initial condition, and so does one to which somebody has added a file.
 */
final class Purge {
    private final FoamCase results;
    private final Consumer<String> warnings;

    /** The oldest first. */
    private final List<String> written = new ArrayList<>();

    private int kept;

    Purge(FoamCase results, int kept, Consumer<String> warnings) {
        this.results = results;
        this.kept = kept;
        this.warnings = warnings;
    }

    void add(String timeName, int purgeWrite) {
        kept = purgeWrite;
        written.remove(timeName);
        if (kept > 0) {
            written.add(timeName);
        } else {
            written.clear();
        }
    }

    void carry(RestartState state) {
        List<String> names = List.copyOf(state.words("purgeWrite", written));
        written.clear();
        written.addAll(names);
    }

    void apply() {
        while (kept > 0 && written.size() > kept) {
            String name = written.remove(0);
            results.times().stream()
                    .skip(1)
                    .filter(time -> time.name().equals(name))
                    .forEach(time -> remove(time.path()));
        }
    }

    private void remove(Path folder) {
        try {
            List<Path> foreign = RestartFolder.foreignFiles(folder);
            if (foreign.isEmpty()) {
                Staging.discard(folder);
            } else {
                warnings.accept(foreign.get(0) + ": this is not the run's own, so purgeWrite keeps its time folder");
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}

package org.rholent.convert.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rholent.io.field.Field;

/** One time of a case. Everything is read when asked for. */
public final class Snapshot {
    private final String name;
    private final double time;
    private final Path folder;
    private final Store store;
    private final Map<Integer, Path> fronts;

    Snapshot(String name, double time, Path folder, Store store, Map<Integer, Path> fronts) {
        this.name = name;
        this.time = time;
        this.folder = folder;
        this.store = store;
        this.fronts = fronts;
    }

    public String name() {
        return name;
    }

    public double time() {
        return time;
    }

    /** The time folder; the first processor's for a decomposed time. */
    public Path folder() {
        return folder;
    }

    /** The number of the time step, or -1 if the solver did not record it. */
    public int step() {
        int step = store.step(name);
        return step < 0 && time == 0 ? 0 : step;
    }

    public @Nullable Path frontFile() {
        return fronts.isEmpty() ? null : fronts.get(step());
    }

    public boolean hasMesh() {
        return store.hasMesh(name);
    }

    public Domain domain() {
        return store.domain(name);
    }

    public List<String> fieldNames() {
        return store.fieldNames(name);
    }

    /** Whether a field is known to live on faces without being read. */
    public boolean isFaceField(String field) {
        return store.isFaceField(name, field);
    }

    /** Reads a field on this time's domain, or on one that stands in for it where the results came without a mesh. */
    public Field field(String field, Domain domain) {
        return store.field(name, field, domain);
    }
}

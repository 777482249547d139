package org.rholent.io;

import java.nio.file.Path;

/** Input that cannot be used. The message reads {@code file:line:column: problem; cure}. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Location location;

    public InputException(Location location, String problemAndCure) {
        super(location + ": " + problemAndCure);
        this.location = location;
    }

    public InputException(Path file, String problemAndCure) {
        this(Location.of(file), problemAndCure);
    }

    public Location location() {
        return location;
    }
}

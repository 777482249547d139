package org.rholent.io;

import java.nio.file.Path;

/** A place in a file. Lines and columns count from 1; 0 stands for the whole file or the whole line. */
public record Location(Path file, int line, int column) {

    /** The whole of a file. */
    public static Location of(Path file) {
        return new Location(file, 0, 0);
    }

    /** Gives {@code file:line:column}, the file relative to the working directory if it lies below it. */
    @Override
    public String toString() {
        Path here = Path.of("").toAbsolutePath();
        Path absolute = file.toAbsolutePath().normalize();
        Path shown = absolute.startsWith(here) && !absolute.equals(here) ? here.relativize(absolute) : absolute;
        return shown + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}

package org.rholent.solver.monitors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.rholent.io.Numbers;
import org.rholent.io.internal.AtomicFile;

/** A file with one row per step, the time first. Every row is on disk before the next step begins. */
final class ResultTable {
    /** Keeps the times of all steps apart, however coarse {@code writePrecision} is. */
    private static final int LEAST_PRECISION = 12;

    private final Path file;
    private final Style style;
    private final List<String> columns;
    private final int precision;
    private final boolean writes;

    /** The layouts that LENT's programs write. */
    enum Style {
        COMMAS,
        BLANKS,

        /** With blanks, under a comment that names the columns. */
        COMMENTED
    }

    /** Of the processes of a parallel run, one {@code writes}. */
    ResultTable(Path file, Style style, List<String> figures, int precision, boolean writes) {
        this.writes = writes;
        this.file = file;
        this.precision = Math.max(precision, LEAST_PRECISION);
        this.style = style;
        columns = new ArrayList<>(figures);
        columns.add(0, style == Style.COMMENTED ? "elapsed time" : "time");
    }

    /** Starts the table anew, but keeps the rows that an earlier run wrote up to {@code keptUntil}. */
    void start(double keptUntil) {
        if (!writes) {
            return;
        }
        StringBuilder text = new StringBuilder(
                style == Style.COMMENTED ? "# " + String.join(" | ", columns) : String.join(separator(), columns));
        text.append('\n');
        try {
            if (Files.exists(file)) {
                appendEarlierRows(Files.readString(file, StandardCharsets.ISO_8859_1), keptUntil, text);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        AtomicFile.write(file, false, out -> out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1)));
    }

    /** Goes by the columns' names, as C++ LENT writes them in no fixed order. */
    private void appendEarlierRows(String earlier, double keptUntil, StringBuilder text) {
        // A last line without its end was cut off in writing.
        List<String> lines =
                earlier.substring(0, earlier.lastIndexOf('\n') + 1).lines().toList();
        List<String> names = style != Style.COMMENTED && !lines.isEmpty() ? cells(lines.get(0)) : columns;
        for (String line : lines.subList(Math.min(1, lines.size()), lines.size())) {
            List<String> cells = cells(line);
            List<String> row = columns.stream()
                    .map(names::indexOf)
                    .map(index -> index >= 0 && index < cells.size() ? cells.get(index) : "nan")
                    .toList();
            if (timeOf(row.get(0)) <= keptUntil) {
                text.append(String.join(separator(), row)).append('\n');
            }
        }
    }

    private List<String> cells(String line) {
        return List.of(line.strip().split(separator()));
    }

    private static double timeOf(String cell) {
        try {
            return Double.parseDouble(cell);
        } catch (NumberFormatException notATime) {
            return Double.NaN;
        }
    }

    private String separator() {
        return style == Style.COMMAS ? "," : " ";
    }

    void add(double time, double[] figures) {
        if (!writes) {
            return;
        }
        StringBuilder row = new StringBuilder(Numbers.general(time, precision));
        for (double figure : figures) {
            row.append(separator()).append(Numbers.general(figure, precision));
        }
        try {
            Files.writeString(file, row.append('\n'), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}

package org.rholent.convert.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.io.InputException;

/** Chooses the curves of a plot: one panel for each column, with a line for each table. */
public final class TablePlots {
    private static final Set<String> EXTENSIONS = Set.of("csv", "dat", "tsv", "xy");

    private TablePlots() {}

    /**
     * A table to draw.
     *
     * @param x its column along the abscissa; null for its time
     * @param y its column for each panel; empty for those of the panels' names
     */
    public record Source(
            String label, Table table, @Nullable String x, List<String> y, boolean reference) {

        private Table.Column abscissa() {
            Table.Column column = x == null ? table.time() : table.numeric(x);
            if (column == null) {
                throw new InputException(
                        table.file(), "has no time column; name the abscissa with " + (reference ? "-refX" : "-x"));
            }
            return column;
        }
    }

    /** The result tables of a case: those in its own folder, and those under {@code postProcessing}. */
    public static List<Path> tablesIn(Path folder) {
        Stream<Path> own =
                Disk.list(folder).stream().filter(Files::isRegularFile).filter(TablePlots::isTable);
        // Probes are named after their fields, without an extension.
        Stream<Path> sampled = Disk.filesBelow(folder.resolve("postProcessing")).stream()
                .filter(file -> isTable(file) || startsAsProbes(file));
        return Stream.concat(own, sampled).toList();
    }

    /** The file itself, or a case's only table. */
    public static Path tableAt(Path path) {
        List<Path> tables = Files.isDirectory(path) ? tablesIn(path) : List.of(path);
        if (tables.size() != 1) {
            List<String> names = tables.stream()
                    .map(table -> path.relativize(table).toString())
                    .toList();
            throw new InputException(
                    path,
                    names.isEmpty()
                            ? "holds no result table; run the case first"
                            : "holds several tables; name one of: " + String.join(", ", names));
        }
        return tables.get(0);
    }

    public static boolean isTable(Path file) {
        return EXTENSIONS.contains(Disk.extension(file));
    }

    /** Whether a file is the output of OpenFOAM's {@code probes}. */
    public static boolean startsAsProbes(Path file) {
        return Files.isRegularFile(file) && Disk.head(file).startsWith("# Probe");
    }

    /** The panels for the first source's columns, which are all its numeric ones unless it names some. */
    public static List<Plot.Panel> panels(List<Source> sources, String title, boolean logX, boolean logY) {
        Source first = sources.get(0);
        String xName = first.abscissa().name();
        List<String> names = !first.y().isEmpty()
                ? first.y().stream().map(y -> first.table().numeric(y).name()).toList()
                : first.table().columns().stream()
                        .filter(column -> column.isNumeric() && !column.name().equals(xName))
                        .map(Table.Column::name)
                        .toList();
        if (names.isEmpty() || first.table().rowCount() == 0) {
            throw new InputException(first.table().file(), "has no numbers to draw; give another table");
        }
        List<Plot.Panel> panels = new ArrayList<>();
        for (int panel = 0; panel < names.size(); panel++) {
            List<Plot.Curve> curves = new ArrayList<>();
            for (int index = 0; index < sources.size(); index++) {
                Source source = sources.get(index);
                String name =
                        source.y().isEmpty() ? names.get(panel) : source.y().get(panel);
                // When all columns are drawn, a table need not have each of them, as long as it has some.
                boolean optional = first.y().isEmpty()
                        && names.stream().anyMatch(any -> source.table().find(any) != null);
                if (!optional || source.table().find(name) != null) {
                    curves.add(curve(source, source.table().numeric(name), index));
                }
            }
            panels.add(new Plot.Panel(title, xName, names.get(panel), logX, logY, sources.size() > 1, curves));
        }
        return panels;
    }

    private static Plot.Curve curve(Source source, Table.Column column, int colour) {
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        Table.Column abscissa = source.abscissa();
        if (source.x() == null) {
            column.over(abscissa).forEach((time, value) -> {
                x.add(time);
                y.add(value);
            });
        } else {
            for (int row = 0; row < column.numbers().size(); row++) {
                Double at = abscissa.numbers().get(row);
                Double value = column.numbers().get(row);
                if (at != null && value != null) {
                    x.add(at);
                    y.add(value);
                }
            }
        }
        return new Plot.Curve(source.label(), x, y, colour, source.reference());
    }
}

package org.rholent.cli.study;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Disk;
import org.rholent.convert.table.Table;
import org.rholent.convert.table.TablePlots;
import org.rholent.io.InputException;

/** One row for each variant on disk: its state, its parameters, and the last row of each of its result tables. */
public final class Summary {
    private final Study study;
    private final Consumer<String> warnings;
    private final List<Map<String, String>> rows = new ArrayList<>();
    private final Set<String> parameters = new TreeSet<>();
    private final Set<String> results = new LinkedHashSet<>();
    private final Set<String> times = new LinkedHashSet<>();

    public Summary(Study study, Consumer<String> warnings) {
        this.study = study;
        this.warnings = warnings;
        for (int variant = 0; variant < study.size(); variant++) {
            try {
                add(variant);
            } catch (InputException problem) {
                warnings.accept("variant " + variant + " is left out of the table: " + problem.getMessage());
            }
        }
    }

    /** Writes the table, and its plot if there are results, and returns their files. */
    public List<Path> write() {
        if (rows.isEmpty()) {
            throw new InputException(
                    study.folder(0), "the study has no variants here; run it, or check -o and -prefix");
        }
        Set<String> columns = new LinkedHashSet<>(List.of("variant", "status"));
        columns.addAll(study.grid.varied());
        columns.addAll(results);
        columns.addAll(parameters);
        columns.addAll(List.of("seconds", "folder", "failure"));
        StringBuilder text = new StringBuilder(line(List.copyOf(columns)));
        for (Map<String, String> row : rows) {
            text.append(line(
                    columns.stream().map(name -> row.getOrDefault(name, "")).toList()));
        }
        Path table = study.ownFile("csv");
        Disk.write(table, text.toString());
        Path picture = study.ownFile("png");
        List<String> drawn =
                results.stream().filter(name -> !times.contains(name)).toList();
        try {
            return new SummaryPlot(rows, study.grid.varied()).write(drawn, picture)
                    ? List.of(table, picture)
                    : List.of(table);
        } catch (InputException problem) {
            warnings.accept("no plot: " + problem.getMessage());
            return List.of(table);
        }
    }

    private void add(int variant) {
        Path folder = study.folder(variant);
        VariantState state = VariantState.in(folder);
        if (state == null) {
            return;
        }
        Map<String, String> row = new LinkedHashMap<>();
        Map<String, String> values = state.parameters();
        values.forEach((name, value) ->
                row.put(name, value.startsWith("$") ? values.getOrDefault(value.substring(1), value) : value));
        parameters.addAll(values.keySet());
        row.putAll(Map.of(
                "variant", String.valueOf(variant),
                "status", state.status(),
                "seconds", state.get("seconds"),
                "folder", Disk.name(folder),
                "failure", state.get("failure")));
        if (state.stage() != VariantState.Stage.PREPARED) {
            for (Path file : TablePlots.tablesIn(folder)) {
                addLastRow(folder, file, row);
            }
        }
        rows.add(row);
    }

    /** A table under postProcessing is named without its start time, so that a resumed run's replaces the first. */
    private void addLastRow(Path folder, Path file, Map<String, String> row) {
        String name = folder.relativize(file.resolveSibling(Disk.stem(file)))
                .toString()
                .replaceFirst("^postProcessing/", "")
                .replaceFirst("/[\\d.]+(e[-+]?\\d+)?/", "/");
        try {
            Table table = Table.read(file);
            Table.Column time = table.time();
            int last = table.rowCount() - 1;
            if (last < 0 || (time != null && isEarlier(time.cells().get(last), row.get(name + "." + time.name())))) {
                return;
            }
            for (Table.Column column : table.columns()) {
                String key = name + "." + column.name();
                results.add(key);
                row.put(key, column.cells().get(last));
            }
            if (time != null) {
                times.add(name + "." + time.name());
            }
        } catch (InputException | UncheckedIOException problem) {
            warnings.accept("a table is left out: " + problem.getMessage());
        }
    }

    private static boolean isEarlier(String time, @Nullable String other) {
        return SummaryPlot.number(time) < SummaryPlot.number(other);
    }

    /** RFC 4180. */
    private static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> cell.matches("[^\",\\r\\n]*") ? cell : "\"" + cell.replace("\"", "\"\"") + "\"")
                .collect(Collectors.joining(",", "", "\n"));
    }
}

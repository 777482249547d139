package org.rholent.convert.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;

/** Named columns, as function objects and spreadsheets write them. */
public record Table(Path file, List<Column> columns) {
    private static final Set<String> TIME_NAMES = Set.of("time", "t");

    /**
     * One column.
     *
     * @param cells each row's text
     * @param numbers each row's number, null where it has none; no rows at all in a column of text
     */
    public record Column(String name, List<String> cells, List<@Nullable Double> numbers) {
        public boolean isNumeric() {
            return numbers.size() == cells.size();
        }

        /** The values by another column's. Where that steps back, a restarted run replaces the rows it repeats. */
        public NavigableMap<Double, Double> over(Column time) {
            NavigableMap<Double, Double> series = new TreeMap<>();
            for (int row = 0; row < numbers.size(); row++) {
                Double at = time.numbers.get(row);
                Double value = numbers.get(row);
                if (at != null && value != null) {
                    series.tailMap(at, true).clear();
                    series.put(at, value);
                }
            }
            return series;
        }

        private boolean rises() {
            double last = Double.NEGATIVE_INFINITY;
            for (Double number : numbers) {
                if (number == null || !(number > last)) {
                    return false;
                }
                last = number;
            }
            return isNumeric();
        }
    }

    public static Table read(Path file) {
        return new TableReader(file).read();
    }

    public int rowCount() {
        return columns.get(0).cells().size();
    }

    public @Nullable Column find(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /** The numeric column of this name, or of this number counted from 1. */
    public Column numeric(String name) {
        Column column = find(name);
        if (column == null && name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= columns.size()) {
            column = columns.get(Integer.parseInt(name) - 1);
        }
        if (column == null) {
            List<String> names = columns.stream().map(Column::name).toList();
            throw new InputException(file, "no column '" + name + "'; " + Spelling.hint(name, names));
        }
        if (!column.isNumeric()) {
            throw new InputException(file, "column '" + name + "' holds text; choose one with numbers");
        }
        return column;
    }

    /** The column called "time" or "t", with or without a unit; failing that the first, if it rises throughout. */
    public @Nullable Column time() {
        for (Column column : columns) {
            String bare = column.name().replaceFirst("\\s*[\\[(].*[\\])]$", "");
            // A capital T is a temperature.
            if (column.isNumeric() && !bare.equals("T") && TIME_NAMES.contains(bare.toLowerCase(Locale.ROOT))) {
                return column;
            }
        }
        return columns.size() > 1 && columns.get(0).rises() ? columns.get(0) : null;
    }
}

package org.rholent.convert.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.Location;
import org.rholent.io.internal.Source;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.internal.Typos;

/** Reads CSV with commas, semicolons or tabs, and blank-separated tables whose header, if any, is a comment. */
final class TableReader {
    private static final char BLANKS = ' ';
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("\\([^()]*\\)(?!\\S)|\"[^\"]*\"|\\S+");
    private static final Set<String> GAPS = Set.of("", "N/A", "NA");
    private static final List<String> VECTOR = List.of("x", "y", "z");

    private record Row(int line, List<String> cells) {}

    private final Path file;
    private final List<String> comments = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();

    TableReader(Path file) {
        this.file = file;
    }

    Table read() {
        Source source = SourceLoader.load(file);
        String text = source.text(0, source.size()).replaceFirst("^\\uFEFF", "");
        if (text.indexOf(0) >= 0) {
            throw new InputException(file, "is not text; save the table as CSV");
        }
        List<String> lines = new ArrayList<>(text.lines().toList());
        char separator = blankOutComments(lines);
        if (separator == BLANKS) {
            for (int i = 0; i < lines.size(); i++) {
                addRow(i + 1, words(lines.get(i)));
            }
        } else {
            parseCsv(String.join("\n", lines), separator);
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "holds no rows; give a table with at least one");
        }
        List<String> names = takeHeader(separator);
        List<Table.Column> columns = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            addColumns(columns, names.get(index), index);
        }
        Set<String> seen = new HashSet<>();
        for (Table.Column column : columns) {
            if (!seen.add(column.name())) {
                throw new InputException(file, "two columns are called '" + column.name() + "'; rename one");
            }
        }
        return new Table(file, columns);
    }

    /** Keeps the comments above the first row, and returns the separator that the last row uses. */
    private char blankOutComments(List<String> lines) {
        String lastRow = "";
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (line.startsWith("#") || line.matches("sep=.")) {
                if (lastRow.isEmpty()) {
                    comments.add(line.substring(1).strip());
                }
                lines.set(i, "");
            } else if (!line.isEmpty()) {
                lastRow = line;
            }
        }
        String unquoted = lastRow.replaceAll("\"[^\"]*\"", "q");
        if (unquoted.contains(";")) {
            return ';';
        }
        // Function objects pad with tabs and blanks alike, and keep their header in a comment.
        return unquoted.contains("\t") && comments.isEmpty() ? '\t' : unquoted.contains(",") ? ',' : BLANKS;
    }

    private void parseCsv(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                addRow((int) parser.getCurrentLineNumber(), record.toList());
            }
        } catch (IOException | UncheckedIOException problem) {
            Throwable cause = problem.getCause() == null ? problem : problem.getCause();
            throw new InputException(file, "not valid CSV: " + cause.getMessage() + "; check its quotes");
        }
    }

    private void addRow(int line, List<String> cells) {
        if (cells.stream().anyMatch(cell -> !cell.isBlank())) {
            rows.add(new Row(line, cells.stream().map(String::strip).toList()));
        }
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            String text = word.group();
            words.add(text.matches("\".*\"") ? text.substring(1, text.length() - 1) : text);
        }
        return words;
    }

    private List<String> takeHeader(char separator) {
        List<String> first = rows.get(0).cells();
        boolean isHeader = first.stream().allMatch(cell -> number(cell) == null && !cell.startsWith("("))
                || first.stream().anyMatch("time"::equalsIgnoreCase);
        List<String> names = isHeader ? rows.remove(0).cells() : headerInComments(separator, first.size());
        int width = filledWidth(names);
        for (Row row : rows) {
            boolean unnamedColumn = filledWidth(row.cells()) > width && separator != BLANKS && width < names.size();
            width = unnamedColumn ? names.size() : width;
            if (row.cells().size() < width || filledWidth(row.cells()) > width) {
                throw new InputException(
                        new Location(file, row.line(), 0),
                        "this row has " + filledWidth(row.cells()) + " values for " + width
                                + " columns; complete or remove it, and start any title line with '#'");
            }
        }
        return IntStream.range(0, width)
                .mapToObj(i -> names.get(i).isEmpty() ? String.valueOf(i + 1) : names.get(i))
                .toList();
    }

    /** The width without the empty cells that a separator at the end of a line leaves. */
    private static int filledWidth(List<String> cells) {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The last comment if it has one name for each column; else the columns' numbers. */
    private List<String> headerInComments(char separator, int width) {
        String last = comments.isEmpty() ? "" : comments.get(comments.size() - 1);
        if (last.equals("Time") && comments.size() > 1 && comments.get(0).startsWith("Probe")) {
            return IntStream.range(0, width)
                    .mapToObj(i -> i == 0 ? "Time" : String.valueOf(i - 1))
                    .toList();
        }
        String between = separator == BLANKS ? "\\s*\t\\s*" : "\\s*" + separator + "\\s*";
        for (List<String> names :
                List.of(List.of(last.split(between, -1)), List.of(last.split(" \\| ", -1)), words(last))) {
            if (names.size() == width && !last.isEmpty()) {
                return names;
            }
        }
        int filled = filledWidth(rows.get(0).cells());
        return IntStream.range(0, width)
                .mapToObj(i -> i < filled ? String.valueOf(i + 1) : "")
                .toList();
    }

    /** Adds one column, or one for each component where the cells are lists such as (1 0 0). */
    private void addColumns(List<Table.Column> columns, String name, int index) {
        List<String> cells = rows.stream().map(row -> row.cells().get(index)).toList();
        if (cells.isEmpty() || !cells.stream().allMatch(cell -> cell.startsWith("(") && cell.endsWith(")"))) {
            columns.add(column(name, cells));
            return;
        }
        List<List<String>> lists = cells.stream()
                .map(cell -> words(cell.substring(1, cell.length() - 1)))
                .toList();
        int components = lists.stream().mapToInt(List::size).max().orElse(0);
        // A header such as (total_x total_y total_z) names the components itself.
        List<String> given = name.startsWith("(") ? words(name.replaceAll("^\\(|\\)$", "")) : List.of();
        for (int c = 0; c < components; c++) {
            int component = c;
            String suffix = components == VECTOR.size() ? VECTOR.get(c) : String.valueOf(c);
            columns.add(column(
                    given.size() == components ? given.get(c) : name + "_" + suffix,
                    lists.stream()
                            .map(list -> component < list.size() ? list.get(component) : "")
                            .toList()));
        }
    }

    private Table.Column column(String name, List<String> cells) {
        List<@Nullable Double> numbers = new ArrayList<>();
        int firstText = -1;
        boolean anyNumber = false;
        for (int row = 0; row < cells.size(); row++) {
            String cell = cells.get(row);
            Double number = number(cell);
            numbers.add(number);
            anyNumber |= number != null || Typos.diagnose(cell) != null;
            if (number == null && firstText < 0 && !GAPS.contains(cell)) {
                firstText = row;
            }
        }
        if (firstText >= 0 && anyNumber) {
            throw new InputException(
                    new Location(file, rows.get(firstText).line(), 0),
                    "column '" + name + "': " + Typos.notANumber(cells.get(firstText), "a number"));
        }
        return new Table.Column(name, cells, firstText < 0 ? numbers : List.of());
    }

    private static @Nullable Double number(String cell) {
        if (NUMBER.matcher(cell).matches()) {
            return Double.valueOf(cell);
        }
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "+nan" -> Double.NaN;
            case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> null;
        };
    }
}

package org.rholent.convert.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.convert.diff.Comparison;

/** A comparison as a table for the terminal. */
public final class TextReport {
    private TextReport() {}

    public static String of(Comparison comparison, boolean failuresOnly) {
        List<List<String>> rows = new ArrayList<>(List.of(Wording.HEADINGS));
        comparison.findings().stream()
                .filter(finding -> !failuresOnly || finding.verdict().fails())
                .map(finding -> Wording.cells(finding).stream()
                        .map(cell -> cell.replaceAll("\\p{Cc}", "?"))
                        .toList())
                .forEach(rows::add);
        int[] widths = IntStream.range(0, Wording.HEADINGS.size())
                .map(column -> width(rows, column))
                .toArray();
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows.size() > 1 ? rows : List.<List<String>>of()) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > 0) {
                    line.append(row.get(column))
                            .append(" "
                                    .repeat(widths[column] + 2 - row.get(column).length()));
                }
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text + Wording.summary(comparison) + "\n";
    }

    /** Zero for a column with nothing but its heading. */
    private static int width(List<List<String>> rows, int column) {
        int widest = rows.stream()
                .skip(1)
                .mapToInt(row -> row.get(column).length())
                .max()
                .orElse(0);
        return widest == 0 ? 0 : Math.max(widest, rows.get(0).get(column).length());
    }
}

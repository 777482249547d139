package org.rholent.cli.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.table.Plot;

/** Each result that differs between variants, over one varied number, with a line for each combination of the other varied parameters. */
final class SummaryPlot {
    private static final List<String> RESOLUTIONS = List.of("resolution", "N");
    private static final int MOST_PANELS = 20;
    private static final int MOST_LINES_IN_LEGEND = 16;

    /** An axis is logarithmic if its values are positive and span this factor. */
    private static final double LOG_SPAN = 50;

    private final String x;
    private final Map<String, List<Map<String, String>>> lines = new LinkedHashMap<>();

    SummaryPlot(List<Map<String, String>> rows, List<String> varied) {
        List<Map<String, String>> sound =
                rows.stream().filter(row -> !"failed".equals(row.get("status"))).toList();
        List<String> differing = varied.stream()
                .filter(name ->
                        sound.stream().map(row -> row.get(name)).distinct().count() > 1)
                .toList();
        x = Stream.concat(RESOLUTIONS.stream().filter(differing::contains), differing.stream())
                .filter(name -> sound.stream().allMatch(row -> Double.isFinite(number(row.get(name)))))
                .findFirst()
                .orElse("variant");
        for (Map<String, String> row : sound) {
            List<String> others = differing.stream()
                    .filter(name -> !name.equals(x))
                    .map(name -> name + " " + row.get(name))
                    .toList();
            lines.computeIfAbsent(others.isEmpty() ? "all" : String.join(", ", others), label -> new ArrayList<>())
                    .add(row);
        }
        lines.values().forEach(line -> line.sort(Comparator.comparingDouble(row -> number(row.get(x)))));
    }

    /** Tells whether there was anything to draw; if not, an earlier picture is removed. */
    boolean write(List<String> results, Path file) {
        List<String> differing = results.stream().filter(this::differs).toList();
        List<Plot.Panel> panels = (differing.isEmpty() ? results : differing)
                .stream()
                        .map(this::panel)
                        .filter(panel -> !panel.curves().isEmpty())
                        .limit(MOST_PANELS)
                        .toList();
        if (panels.isEmpty()) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException problem) {
                throw new UncheckedIOException(problem);
            }
            return false;
        }
        new Plot(panels, lines.size() > 1 ? 720 : 560, 400).write(file);
        return true;
    }

    private boolean differs(String result) {
        return lines.values().stream()
                        .flatMap(List::stream)
                        .map(row -> number(row.get(result)))
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                > 1;
    }

    private Plot.Panel panel(String result) {
        List<Plot.Curve> curves = new ArrayList<>();
        int colour = 0;
        for (Map.Entry<String, List<Map<String, String>>> line : lines.entrySet()) {
            List<Map<String, String>> rows = line.getValue().stream()
                    .filter(row -> Double.isFinite(number(row.get(result))))
                    .toList();
            if (!rows.isEmpty()) {
                curves.add(new Plot.Curve(line.getKey(), column(rows, x), column(rows, result), colour, false));
            }
            colour++;
        }
        int dot = result.indexOf('.');
        return new Plot.Panel(
                result.substring(0, dot) + ", last row",
                x,
                result.substring(dot + 1),
                isWide(curves.stream().flatMap(curve -> curve.x().stream())),
                isWide(curves.stream().flatMap(curve -> curve.y().stream())),
                lines.size() > 1 && lines.size() <= MOST_LINES_IN_LEGEND,
                curves);
    }

    private static List<Double> column(List<Map<String, String>> rows, String name) {
        return rows.stream().map(row -> number(row.get(name))).toList();
    }

    private static boolean isWide(Stream<Double> values) {
        DoubleSummaryStatistics range = values.mapToDouble(Double::doubleValue).summaryStatistics();
        return range.getMin() > 0 && range.getMax() >= LOG_SPAN * range.getMin();
    }

    /** The number, or NaN. */
    static double number(@Nullable String text) {
        return text != null && text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
                ? Double.parseDouble(text)
                : Double.NaN;
    }
}

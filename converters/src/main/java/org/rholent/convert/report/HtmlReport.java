package org.rholent.convert.report;

import static org.rholent.convert.Markup.escape;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rholent.convert.diff.Comparison;
import org.rholent.convert.diff.Finding;
import org.rholent.convert.diff.Finding.Errors;
import org.rholent.convert.table.Plot;

/** A comparison as one HTML file, without scripts or links to anything outside it. */
public final class HtmlReport {
    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; background: #fff;
                   max-width: 1240px; margin: 2em auto; padding: 0 1em; }
            h1 { font-size: 1.5em; padding: .5em .7em; border-radius: 6px; }
            h1.passed { background: #dff5e3; color: #14592a; }
            h1.failed { background: #fde4e1; color: #9c1c10; }
            h2 { font-size: 1.2em; margin-top: 1.8em; }
            dl { display: grid; grid-template-columns: max-content 1fr; gap: .1em 1em; }
            dd { margin: 0; font-family: monospace; overflow-wrap: anywhere; }
            .scroll { overflow-x: auto; }
            table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
            th, td { text-align: left; padding: .25em .6em; border-bottom: 1px solid #e3e6ea; }
            td:not(:last-child) { white-space: nowrap; }
            tr > :nth-child(n+4):nth-child(-n+7) { text-align: right; }
            tr.fail, tr.missing { background: #fff1ef; color: #9c1c10; }
            tr.extra, tr.skipped, p { color: #59636e; }
            .figures { display: flex; flex-wrap: wrap; gap: 12px; }
            figure { margin: 0; }
            figcaption { text-align: center; font-size: .9em; }
            img { max-width: 100%; }
            figure svg { border: 1px solid #e3e6ea; }
            path { fill: none; stroke-linecap: round; }
            path.reference { stroke: #9ec9e6; stroke-width: 6; }
            path.candidate { stroke: #b33c00; stroke-width: 1.4; }
            span.reference { border-bottom: 6px solid #9ec9e6; }
            span.candidate { border-bottom: 2px solid #b33c00; }
            """;

    private final StringBuilder html = new StringBuilder();

    private HtmlReport() {}

    public static String of(Comparison comparison) {
        HtmlReport report = new HtmlReport();
        report.heading(comparison);
        report.table(
                "Failures",
                comparison.findings().stream()
                        .filter(finding -> finding.verdict().fails())
                        .toList());
        report.plots(comparison.findings());
        report.html.append(OutlineFigures.of(comparison.outlines()));
        report.table("All findings", comparison.findings());
        return report.html + "</body>\n</html>\n";
    }

    private void heading(Comparison comparison) {
        String summary = Wording.summary(comparison);
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>rholent diff " + summary + "</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + "<h1 class=\"" + (comparison.passed() ? "passed" : "failed") + "\">" + summary + "</h1>\n"
                + "<dl><dt>Candidate, a</dt><dd>"
                + escape(comparison.candidate().toString()) + "</dd>"
                + "<dt>Reference, b</dt><dd>" + escape(comparison.reference().toString()) + "</dd></dl>\n"
                + "<p>L1 and L2 are the weighted mean and root mean square of |a − b|. The largest error must not "
                + "exceed the limit, atol + rtol × max|b|.</p>\n");
    }

    private void table(String title, List<Finding> findings) {
        if (findings.isEmpty()) {
            return;
        }
        html.append("<h2>" + title + "</h2>\n<div class=\"scroll\"><table>\n<tr>");
        Wording.HEADINGS.forEach(heading -> html.append("<th>" + heading + "</th>"));
        html.append("</tr>\n");
        for (Finding finding : findings) {
            html.append("<tr class=\"" + finding.verdict().word() + "\">");
            Wording.cells(finding).forEach(cell -> html.append("<td>" + escape(cell) + "</td>"));
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
    }

    private record Sample(double time, Errors errors) {}

    private void plots(List<Finding> findings) {
        Map<String, List<Sample>> histories = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.errors() != null && !Double.isNaN(finding.time())) {
                histories
                        .computeIfAbsent(finding.name(), unused -> new ArrayList<>())
                        .add(new Sample(finding.time(), finding.errors()));
            }
        }
        histories
                .values()
                .removeIf(history -> history.size() < 2
                        || history.stream()
                                .noneMatch(sample -> sample.errors().max() > 0
                                        && Double.isFinite(sample.errors().max())));
        if (!histories.isEmpty()) {
            html.append(
                    "<h2>Errors over time</h2>\n<p>Errors that are zero or not finite are not drawn.</p>\n<div class=\"figures\">\n");
            histories.forEach(this::plot);
            html.append("</div>\n");
        }
    }

    private void plot(String name, List<Sample> history) {
        List<Plot.Curve> curves = List.of(
                curve("largest", history, Errors::max, 1),
                curve("L2", history, Errors::l2, 0),
                curve("L1", history, Errors::l1, 2),
                curve("limit", history, Errors::limit, -1));
        boolean oneNumber = history.stream()
                .allMatch(sample -> sample.errors().l1() == sample.errors().max());
        Plot.Panel panel = new Plot.Panel(
                name, "time", "error", false, true, true, oneNumber ? List.of(curves.get(0), curves.get(3)) : curves);
        byte[] svg = new Plot(List.of(panel), 400, 320).svg().getBytes(StandardCharsets.UTF_8);
        html.append("<img alt=\"Errors of " + escape(name) + " over time\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg) + "\">\n");
    }

    private static Plot.Curve curve(String label, List<Sample> history, ToDoubleFunction<Errors> norm, int colour) {
        return new Plot.Curve(
                label,
                history.stream().map(Sample::time).toList(),
                history.stream()
                        .map(sample -> norm.applyAsDouble(sample.errors()))
                        .toList(),
                colour,
                colour < 0);
    }
}

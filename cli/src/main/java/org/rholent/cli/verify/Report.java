package org.rholent.cli.verify;

import static org.rholent.convert.Markup.escape;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.cli.verify.Check.Verdict;
import org.rholent.convert.Disk;

/** Our figures beside the published ones, as text and as one HTML file that needs no other. */
public final class Report {
    private static final List<String> HEADINGS = List.of("published", "target", "rholent", "verdict");

    private static final String STYLE = """
            body { font: 15px/1.45 system-ui, sans-serif; color: #1c2128; background: #fff;
                   max-width: 1240px; margin: 2em auto; padding: 0 1em; }
            h1 { font-size: 1.5em; padding: .5em .7em; border-radius: 6px; background: #eef1f4; }
            h1.pass { background: #dff5e3; color: #14592a; }
            h1.fail { background: #fde4e1; color: #9c1c10; }
            h2 { font-size: 1.2em; margin-top: 1.8em; }
            table { border-collapse: collapse; width: 100%; table-layout: fixed; margin-bottom: 1em; }
            th, td { text-align: left; padding: .25em .6em; border-bottom: 1px solid #e3e6ea; }
            th:first-child { width: 38%; }
            th:last-child { width: 6%; }
            tr.pass td:last-child { color: #14592a; font-weight: 600; }
            tr.fail { background: #fff1ef; color: #9c1c10; }
            tr.not_run, p, details { color: #59636e; }
            img { max-width: 100%; vertical-align: top; }
            """;

    record Row(Check check, Figure figure) {
        List<String> cells() {
            return List.of(check.subject(), check.published(), check.target(), figure.text(), figure.verdict().word);
        }
    }

    record Section(Topic topic, List<Row> rows, Map<String, String> pictures, List<Result> runs) {}

    private final List<Section> sections;

    Report(List<Section> sections) {
        this.sections = sections;
    }

    private long count(Verdict verdict) {
        return sections.stream()
                .flatMap(section -> section.rows.stream())
                .filter(row -> row.figure.verdict() == verdict)
                .count();
    }

    /** Whether a row has missed its target. */
    public boolean failed() {
        return count(Verdict.FAIL) > 0;
    }

    public String summary() {
        return count(Verdict.PASS) + " passed, " + count(Verdict.FAIL) + " failed"
                + (count(Verdict.NOT_RUN) > 0 ? ", " + count(Verdict.NOT_RUN) + " not run" : "");
    }

    /** One table for each topic, which is also valid Markdown. */
    public List<String> text() {
        List<String> lines = new ArrayList<>();
        for (Section section : sections) {
            List<List<String>> table = new ArrayList<>();
            table.add(new ArrayList<>(HEADINGS));
            table.get(0).add(0, section.topic.title());
            section.rows.forEach(row -> table.add(row.cells()));
            List<Integer> widths = new ArrayList<>();
            for (int column = 0; column <= HEADINGS.size(); column++) {
                int chosen = column;
                widths.add(table.stream()
                        .mapToInt(cells -> cells.get(chosen).length())
                        .max()
                        .orElseThrow());
            }
            table.add(1, widths.stream().map("-"::repeat).toList());
            lines.add("");
            for (List<String> cells : table) {
                StringBuilder line = new StringBuilder("|");
                for (int column = 0; column < cells.size(); column++) {
                    String padding =
                            " ".repeat(widths.get(column) - cells.get(column).length());
                    line.append(" " + cells.get(column) + padding + " |");
                }
                lines.add(line.toString());
            }
        }
        return lines;
    }

    /** Writes {@code report.html}, which it returns, and each picture once more as a file in {@code pictures}. */
    public Path write(Path folder) {
        String mood = failed() ? "fail" : count(Verdict.NOT_RUN) == 0 ? "pass" : "";
        StringBuilder html = new StringBuilder("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<title>rholent verify</title>\n<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + "<h1 class=\"" + mood + "\">Verification: " + summary() + "</h1>\n");
        for (Section section : sections) {
            html.append("<h2>" + escape(section.topic.title()) + "</h2>\n<p>" + escape(section.topic.description())
                    + "</p>\n<table>\n<tr><th></th><th>" + String.join("</th><th>", HEADINGS) + "</th></tr>\n");
            for (Row row : section.rows) {
                html.append("<tr class=\"" + row.figure.verdict().name().toLowerCase(Locale.ROOT) + "\">");
                row.cells().forEach(cell -> html.append("<td>" + escape(cell) + "</td>"));
                html.append("</tr>\n");
            }
            html.append("</table>\n");
            section.pictures.forEach((name, svg) -> {
                Disk.write(folder.resolve("pictures").resolve(name + ".svg"), svg + "\n");
                html.append("<img alt=\"" + name + "\" src=\"data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)) + "\">\n");
            });
            html.append("<details><summary>Runs: " + section.runs.size() + "</summary>\n<ul>\n");
            section.runs.forEach(run -> html.append("<li>" + escape(run.name() + ": " + run.stamp()) + "</li>\n"));
            html.append("</ul>\n</details>\n");
        }
        Path file = folder.resolve("report.html");
        Disk.write(file, html + "</body>\n</html>\n");
        return file;
    }
}

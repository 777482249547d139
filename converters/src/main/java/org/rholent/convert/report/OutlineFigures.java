package org.rholent.convert.report;

import static org.rholent.convert.Markup.escape;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rholent.convert.diff.Comparison.Outline;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.Numbers;

/** Draws the sections of two fronts over each other, to one scale in both directions. */
final class OutlineFigures {
    private static final int MOST_TIMES = 4;
    private static final int SIZE = 260;
    private static final int MARGIN = 16;

    private OutlineFigures() {}

    /** Shows the first and last fronts, and some evenly between. */
    static String of(List<Outline> outlines) {
        List<String> groups = outlines.stream().map(Outline::group).distinct().toList();
        if (groups.isEmpty()) {
            return "";
        }
        StringBuilder html =
                new StringBuilder("<h2>Front outlines</h2>\n<p>The <span class=\"candidate\">candidate</span> over the "
                        + "<span class=\"reference\">reference</span>, cut through the reference's centre.</p>\n");
        int[] shown = IntStream.range(0, MOST_TIMES)
                .map(i -> i * (groups.size() - 1) / (MOST_TIMES - 1))
                .distinct()
                .toArray();
        for (int axis = 2; axis >= 0; axis--) {
            html.append("<div class=\"figures\">\n");
            for (int index : shown) {
                for (Outline outline : outlines) {
                    if (outline.axis() == axis
                            && outline.group().equals(groups.get(index))
                            && !outline.reference().isEmpty()) {
                        html.append(figure(outline));
                    }
                }
            }
            html.append("</div>\n");
        }
        return html.toString();
    }

    private static String figure(Outline outline) {
        int across = outline.axis() == 0 ? 1 : 0;
        int up = outline.axis() == 2 ? 1 : 2;
        DoubleSummaryStatistics x = extent(outline, across);
        DoubleSummaryStatistics y = extent(outline, up);
        double span = Math.max(Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()), Double.MIN_NORMAL);
        View view = new View(
                across, up, (x.getMin() + x.getMax()) / 2, (y.getMin() + y.getMax()) / 2, (SIZE - 2 * MARGIN) / span);
        String caption = (outline.group().isEmpty() ? "" : outline.group() + ": ") + "xyz".charAt(across) + "–"
                + "xyz".charAt(up) + " plane, " + Numbers.general(span, 3) + " across";
        return "<figure><svg width=\"" + SIZE + "\" height=\"" + SIZE + "\" role=\"img\">"
                + view.path("reference", outline.reference()) + view.path("candidate", outline.candidate())
                + "</svg><figcaption>" + escape(caption) + "</figcaption></figure>\n";
    }

    private static DoubleSummaryStatistics extent(Outline outline, int axis) {
        return Stream.concat(outline.candidate().stream(), outline.reference().stream())
                .mapToDouble(point -> point.get(axis))
                .summaryStatistics();
    }

    private record View(int across, int up, double centreX, double centreY, double scale) {
        String path(String side, List<Vec> ends) {
            StringBuilder path = new StringBuilder("<path class=\"" + side + "\" d=\"");
            for (int i = 0; i < ends.size(); i++) {
                double x = SIZE / 2.0 + scale * (ends.get(i).get(across) - centreX);
                double y = SIZE / 2.0 - scale * (ends.get(i).get(up) - centreY);
                path.append(String.format(Locale.ROOT, "%s%.1f %.1f", i % 2 == 0 ? "M" : "L", x, y));
            }
            return path + "\"/>";
        }
    }
}

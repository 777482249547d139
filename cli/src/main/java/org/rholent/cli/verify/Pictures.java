package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rholent.convert.Markup;
import org.rholent.convert.table.Plot;
import org.rholent.io.surface.TriSurface;

/** Collects a topic's pictures in SVG, and leaves out those that would show nothing of ours. */
final class Pictures {
    private static final List<String> COLOURS = List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00");
    private static final int SIZE = 330;
    private static final int MARGIN = 20;
    private static final int LINE = 17;

    final Map<String, String> byName = new LinkedHashMap<>();

    /**
     * A plane x_normal = level, seen with one of the other axes to the right and one upwards.
     *
     * @param mirror the coordinate across about which to add the mirror image; NaN for none
     */
    record View(int across, int up, double level, double mirror) {}

    /** Some fronts in one colour. */
    record Outline(String label, List<TriSurface> fronts, View view) {}

    void plot(String name, Plot.Panel... panels) {
        List<Plot.Panel> filled = new ArrayList<>(List.of(panels));
        filled.removeIf(panel -> panel.curves().stream().allMatch(Plot.Curve::reference));
        if (!filled.isEmpty()) {
            byName.put(name, new Plot(filled, filled.size() == 3 ? 400 : 480, 340).svg());
        }
    }

    static Plot.Panel linear(String title, String x, String y, List<Plot.Curve> curves) {
        return new Plot.Panel(title, x, y, false, false, true, curves);
    }

    static Plot.Panel logarithmic(String title, String x, String y, boolean logX, List<Plot.Curve> curves) {
        return new Plot.Panel(title, x, y, logX, true, true, curves);
    }

    /** Draws sections over each other, to one scale in both directions. */
    void sections(String name, String title, List<Outline> outlines) {
        List<List<double[]>> cuts = outlines.stream().map(Pictures::cut).toList();
        DoubleSummaryStatistics x = extent(cuts, 0);
        DoubleSummaryStatistics y = extent(cuts, 1);
        if (x.getCount() == 0) {
            return;
        }
        double scale = SIZE / Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        int width = SIZE + 2 * MARGIN;
        double bottom = 2 * MARGIN + scale * (y.getMax() - y.getMin());
        int height = (int) bottom + MARGIN + LINE * outlines.size();
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'"
                        + " text-anchor='middle'><rect width='100%%' height='100%%' fill='white'/>"
                        + "<text x='%d' y='%d' font-size='15' font-weight='bold'>%s</text>",
                width, height, width / 2, MARGIN + 3, Markup.escape(title)));
        for (int i = 0; i < cuts.size(); i++) {
            String colour = COLOURS.get(i % COLOURS.size());
            svg.append("<path fill='none' stroke-linecap='round' stroke-width='1.5' stroke='" + colour + "' d='");
            for (int k = 0; k < cuts.get(i).size(); k++) {
                double[] end = cuts.get(i).get(k);
                svg.append(format(
                        "%s%.1f %.1f",
                        k % 2 == 0 ? "M" : "L",
                        width / 2.0 + scale * (end[0] - (x.getMin() + x.getMax()) / 2),
                        bottom - scale * (end[1] - y.getMin())));
            }
            svg.append(format(
                    "'/><text x='%d' y='%.0f' fill='%s'>%s</text>",
                    width / 2, bottom + MARGIN + LINE * i + 4, colour, Markup.escape(outlines.get(i).label)));
        }
        byName.put(name, svg + "</svg>");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be the only use of its library.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    private static DoubleSummaryStatistics extent(List<List<double[]>> cuts, int axis) {
        return cuts.stream().flatMap(List::stream).mapToDouble(end -> end[axis]).summaryStatistics();
    }

    /** The ends of the segments in which the plane cuts the triangles, two by two. */
    private static List<double[]> cut(Outline outline) {
        View view = outline.view;
        int normal = 3 - view.across - view.up;
        List<double[]> ends = new ArrayList<>();
        for (TriSurface front : outline.fronts) {
            double[] points = front.points();
            int[] triangles = front.triangles();
            for (int corner = 0; corner < triangles.length; corner++) {
                int from = 3 * triangles[corner];
                int to = 3 * triangles[corner % 3 == 2 ? corner - 2 : corner + 1];
                if (points[from + normal] < view.level != points[to + normal] < view.level) {
                    double share = (view.level - points[from + normal]) / (points[to + normal] - points[from + normal]);
                    ends.add(new double[] {
                        (1 - share) * points[from + view.across] + share * points[to + view.across],
                        (1 - share) * points[from + view.up] + share * points[to + view.up]
                    });
                }
            }
        }
        for (int i = 0, count = ends.size(); i < count && !Double.isNaN(view.mirror); i++) {
            ends.add(new double[] {2 * view.mirror - ends.get(i)[0], ends.get(i)[1]});
        }
        return ends;
    }
}

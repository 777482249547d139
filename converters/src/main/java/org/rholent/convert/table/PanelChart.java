package org.rholent.convert.table;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.rholent.convert.table.Plot.Curve;
import org.rholent.convert.table.Plot.Panel;
import org.rholent.io.Numbers;

/** The look of one panel. */
final class PanelChart {

    /** Okabe and Ito's colours, which stay apart for colour-blind readers. */
    private static final List<Integer> COLOURS = List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9);

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
    private static final int MOST_POINTS_WITH_MARKERS = 25;

    private PanelChart() {}

    static JFreeChart of(Panel panel, int width, int height) {
        DefaultXYDataset data = new DefaultXYDataset();
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer();
        lines.setDrawSeriesLineAsPath(true);
        lines.setLegendLine(new Line2D.Double(-12, 0, 12, 0));
        lines.setLegendItemLabelGenerator(
                (unused, series) -> panel.curves().get(series).label() + "  ");
        DoubleSummaryStatistics xRange = new DoubleSummaryStatistics();
        DoubleSummaryStatistics yRange = new DoubleSummaryStatistics();
        for (int series = 0; series < panel.curves().size(); series++) {
            Curve curve = panel.curves().get(series);
            data.addSeries(
                    series,
                    new double[][] {shown(panel, curve, curve.x(), xRange), shown(panel, curve, curve.y(), yRange)});
            style(lines, series, curve);
        }
        XYPlot plot = new XYPlot(
                data,
                axis(panel.xLabel(), panel.logX(), xRange, width / 75),
                axis(panel.yLabel(), panel.logY(), yRange, height / 50),
                lines);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        plot.setDomainGridlinePaint(new Color(0xE4E4E4));
        plot.setRangeGridlinePaint(new Color(0xE4E4E4));
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        JFreeChart chart = new JFreeChart(
                panel.title().isEmpty() ? null : panel.title(), FONT.deriveFont(Font.BOLD, 15), plot, panel.legend());
        chart.setBackgroundPaint(Color.WHITE);
        chart.setPadding(new RectangleInsets(8, 2, 4, 16));
        if (panel.legend()) {
            chart.getLegend().setItemFont(FONT);
        }
        return chart;
    }

    /** One coordinate of a curve, with NaN, which breaks the line, at points that the axes cannot show. */
    private static double[] shown(Panel panel, Curve curve, List<Double> coordinate, DoubleSummaryStatistics range) {
        return IntStream.range(0, coordinate.size())
                .mapToDouble(point -> {
                    if (!panel.shows(curve, point)) {
                        return Double.NaN;
                    }
                    range.accept(coordinate.get(point));
                    return coordinate.get(point);
                })
                .toArray();
    }

    private static void style(XYLineAndShapeRenderer lines, int series, Curve curve) {
        float[] dashes = curve.reference()
                ? new float[] {6, 4}
                : curve.colour() < COLOURS.size() ? null : new float[] {2, 2 * (curve.colour() / COLOURS.size())};
        float thickness = curve.reference() ? 1.4f : 2;
        lines.setSeriesPaint(
                series, curve.reference() ? Color.BLACK : new Color(COLOURS.get(curve.colour() % COLOURS.size())));
        lines.setSeriesStroke(
                series, new BasicStroke(thickness, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
        lines.setSeriesShape(series, new Ellipse2D.Double(-3, -3, 6, 6));
        lines.setSeriesShapesVisible(series, curve.x().size() <= (curve.reference() ? 1 : MOST_POINTS_WITH_MARKERS));
    }

    private static ValueAxis axis(String label, boolean logarithmic, DoubleSummaryStatistics range, int mostTicks) {
        double low = range.getCount() > 0 ? range.getMin() : 1;
        double high = range.getCount() > 0 ? range.getMax() : 1;
        ValueAxis axis = logarithmic
                ? logarithmic(low, high, Math.max(2, mostTicks))
                : linear(low, high, Math.max(2, mostTicks));
        axis.setLabel(label);
        axis.setLabelFont(FONT.deriveFont(14f));
        axis.setTickLabelFont(FONT);
        axis.setAxisLineVisible(false);
        return axis;
    }

    /** Spans whole decades, so that there are at least two labels. */
    private static ValueAxis logarithmic(double low, double high, int mostTicks) {
        double first = Math.floor(Math.log10(low) - 0.02);
        double last = Math.ceil(Math.log10(high) + 0.02);
        double decadesPerTick = Math.ceil((last - first) / (2 * mostTicks));
        LogAxis axis = new LogAxis();
        axis.setSmallestValue(Double.MIN_VALUE);
        axis.setRange(0.99 * Math.pow(10, first), 1.01 * Math.pow(10, last));
        axis.setTickUnit(new NumberTickUnit(decadesPerTick, new TickFormat(0), decadesPerTick == 1 ? 9 : 1));
        axis.setNumberFormatOverride(new TickFormat(0));
        axis.setMinorTickMarksVisible(true);
        return axis;
    }

    /** Ticks are 1, 2 or 5 times a power of ten apart. Values that differ only by round-off are drawn as a level line. */
    private static ValueAxis linear(double low, double high, int mostTicks) {
        double largest = Math.max(Math.abs(low), Math.abs(high));
        double margin = high - low > 1e-11 * largest ? 0.03 * (high - low) : largest > 0 ? 0.01 * largest : 1;
        double least = (high - low + 2 * margin) / mostTicks;
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade
                * IntStream.of(1, 2, 5)
                        .filter(factor -> factor * decade >= least)
                        .findFirst()
                        .orElse(10);
        NumberAxis axis = new NumberAxis();
        axis.setRange(low - margin, high + margin);
        axis.setTickUnit(new NumberTickUnit(step, new TickFormat(1e-6 * step)));
        return axis;
    }

    /** C's %g, with round-off about zero written as 0. */
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        private final double noise;

        TickFormat(double noise) {
            this.noise = noise;
        }

        @Override
        public StringBuffer format(double number, StringBuffer text, FieldPosition position) {
            String brief = Numbers.general(number, 6);
            boolean exact = Math.abs(Double.parseDouble(brief) - number) <= Math.max(noise, 1e-14 * Math.abs(number));
            return text.append(
                    Math.abs(number) < noise ? "0" : exact || noise == 0 ? brief : Numbers.general(number, 13));
        }

        @Override
        public StringBuffer format(long number, StringBuffer text, FieldPosition position) {
            return format((double) number, text, position);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            throw new UnsupportedOperationException("tick labels are only written");
        }
    }
}

package org.rholent.cli.verify;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.rholent.convert.table.Plot;

/** Values over time, or over any other rising abscissa. An extreme of values that hold a NaN is NaN. */
@SuppressWarnings("ArrayRecordComponent") // Nobody compares or changes a series.
record Series(double[] times, double[] values) {
    /** A picture needs no more points than this. */
    private static final int MOST_POINTS = 400;

    double last() {
        return values[values.length - 1];
    }

    double end() {
        return times[times.length - 1];
    }

    double max() {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    double min() {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    Series map(DoubleUnaryOperator function) {
        return new Series(times, Arrays.stream(values).map(function).toArray());
    }

    /** The part between two shares of the last time. */
    Series part(double from, double to) {
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> times[row] >= from * end() && times[row] <= to * end())
                .toArray();
        return new Series(
                Arrays.stream(rows).mapToDouble(row -> times[row]).toArray(),
                Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }

    /** The slope of the straight line that fits best. */
    double slope() {
        double meanTime = Arrays.stream(times).average().orElseThrow();
        double rise = 0;
        double spread = 0;
        for (int row = 0; row < times.length; row++) {
            rise += (times[row] - meanTime) * values[row];
            spread += (times[row] - meanTime) * (times[row] - meanTime);
        }
        return rise / spread;
    }

    /** The slope about each row, over so many rows on either side, and fewer near the ends. */
    Series slopes(int reach) {
        double[] slopes = new double[times.length];
        Arrays.setAll(slopes, row -> {
            int side = Math.max(1, Math.min(reach, Math.min(row, times.length - 1 - row)));
            int from = Math.max(0, row - side);
            int to = Math.min(times.length, row + side + 1);
            return new Series(Arrays.copyOfRange(times, from, to), Arrays.copyOfRange(values, from, to)).slope();
        });
        return new Series(times, slopes);
    }

    /**
     * The ω, within a quarter of a guess, for which a + (b + c t) cos ωt + d sin ωt fits best. The terms a and c take up a
     * shifted mean and a slow decay from rest, which would bias the times of zeros or extremes.
     */
    double frequency(double guess) {
        double low = 0.75 * guess;
        double high = 1.25 * guess;
        while (high - low > 1e-8 * guess) {
            double third = (high - low) / 3;
            if (misfit(low + third) < misfit(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return 0.5 * (low + high);
    }

    private double misfit(double frequency) {
        double[][] basis = new double[times.length][];
        Arrays.setAll(basis, row -> {
            double phase = frequency * times[row];
            return new double[] {1, Math.cos(phase), phase * Math.cos(phase), Math.sin(phase)};
        });
        DMatrixRMaj terms = new DMatrixRMaj(basis);
        DMatrixRMaj rest = new DMatrixRMaj(values);
        DMatrixRMaj factors = new DMatrixRMaj(terms.numCols, 1);
        CommonOps_DDRM.solve(terms, rest, factors);
        CommonOps_DDRM.multAdd(-1, terms, factors, rest);
        return NormOps_DDRM.normF(rest);
    }

    Plot.Curve curve(String label, int colour) {
        return curve(label, colour, false);
    }

    Plot.Curve reference(String label) {
        return curve(label, 0, true);
    }

    private Plot.Curve curve(String label, int colour, boolean reference) {
        int stride = 1 + times.length / MOST_POINTS;
        int[] rows = IntStream.range(0, times.length)
                .filter(row -> row % stride == 0 || row == times.length - 1)
                .toArray();
        return new Plot.Curve(
                label,
                Arrays.stream(rows).mapToObj(row -> times[row]).toList(),
                Arrays.stream(rows).mapToObj(row -> values[row]).toList(),
                colour,
                reference);
    }

    /** A level line. */
    static Series level(double value, double from, double to) {
        return new Series(new double[] {from, to}, new double[] {value, value});
    }
}

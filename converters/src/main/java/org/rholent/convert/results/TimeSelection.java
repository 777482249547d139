package org.rholent.convert.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The times that {@code -time}, {@code -latestTime} and {@code -noZero} choose. */
public record TimeSelection(List<Range> ranges, boolean latest, boolean noZero) {
    public static final TimeSelection ALL = new TimeSelection(List.of(), false, false);

    /** OpenFOAM's default {@code timePrecision}. */
    private static final int FOLDER_DIGITS = 6;

    /** From one time to another, both included. */
    public record Range(double from, double to) {

        /** Reads {@code 0.5}, {@code 0.1:0.5}, {@code :0.5} or {@code 0.1:}. */
        public static Range parse(String text) {
            String[] ends = text.split(":", -1);
            try {
                Range range = new Range(
                        end(ends[0], Double.NEGATIVE_INFINITY), end(ends[ends.length - 1], Double.POSITIVE_INFINITY));
                if (ends.length <= 2 && !text.isEmpty() && range.from <= range.to) {
                    return range;
                }
            } catch (NumberFormatException problem) {
                throw new IllegalArgumentException(complaint(text), problem);
            }
            throw new IllegalArgumentException(complaint(text));
        }

        private static double end(String text, double open) {
            return text.isEmpty() ? open : new BigDecimal(text).doubleValue();
        }

        private static String complaint(String text) {
            return "'" + text + "' is not a time or a rising range; write for example 0.5, 0.1:0.5, :0.5 or 0.1:";
        }
    }

    public boolean isAll() {
        return equals(ALL);
    }

    /** The chosen ones of some ascending times. */
    public List<Double> choose(List<Double> times) {
        List<Range> snapped = ranges.stream()
                .map(range -> new Range(snap(range.from, times), snap(range.to, times)))
                .toList();
        List<Double> chosen = new ArrayList<>();
        for (int i = 0; i < times.size(); i++) {
            double time = times.get(i);
            boolean wanted = (ranges.isEmpty() && !latest)
                    || (latest && i == times.size() - 1)
                    || snapped.stream().anyMatch(range -> range.from <= time && time <= range.to);
            if (wanted && !(noZero && time == 0)) {
                chosen.add(time);
            }
        }
        return chosen;
    }

    /** The single times that were asked for and are not among these. */
    public List<Double> unmatched(List<Double> times) {
        return ranges.stream()
                .filter(range -> range.from == range.to && !times.contains(snap(range.from, times)))
                .map(Range::from)
                .toList();
    }

    /** The nearest of the times if it is the same as the given one, else the given one. */
    public static double snap(double time, List<Double> times) {
        double nearest = Double.NaN;
        for (double other : times) {
            if (!(Math.abs(nearest - time) <= Math.abs(other - time))) {
                nearest = other;
            }
        }
        return same(time, nearest) ? nearest : time;
    }

    /** Whether two times differ only by round-off, or in that one is the other written with fewer digits. */
    public static boolean same(double a, double b) {
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            return false;
        }
        return Math.abs(a - b) <= 1e-12 * Math.abs(b) || roundsTo(a, b) || roundsTo(b, a);
    }

    private static boolean roundsTo(double fine, double coarse) {
        int digits = BigDecimal.valueOf(coarse).stripTrailingZeros().precision();
        MathContext rounding = new MathContext(Math.max(digits, FOLDER_DIGITS));
        return new BigDecimal(fine).round(rounding).doubleValue() == coarse;
    }
}

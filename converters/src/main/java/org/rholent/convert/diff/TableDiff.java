package org.rholent.convert.diff;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.results.TimeSelection;
import org.rholent.convert.table.Table;
import org.rholent.convert.table.Table.Column;
import org.rholent.io.Numbers;

/**
 * Compares tables by column name. The candidate is interpolated linearly to the reference's times, all of which it must
 * cover. Tables without a time are compared row by row.
 */
final class TableDiff {
    private final Ledger ledger;
    private final Group group;
    private final Table candidate;
    private final Table reference;
    private final @Nullable Column candidateTime;
    private final @Nullable Column referenceTime;

    TableDiff(Ledger ledger, Group group, Path candidateFile, Path referenceFile) {
        this.ledger = ledger;
        this.group = group;
        candidate = Table.read(candidateFile);
        reference = Table.read(referenceFile);
        referenceTime = reference.time();
        Column namesake = referenceTime == null ? null : candidate.find(referenceTime.name());
        candidateTime = namesake != null && namesake.isNumeric() ? namesake : candidate.time();
    }

    void compare() {
        String timeName = referenceTime == null ? "" : referenceTime.name();
        for (Column expected : reference.columns()) {
            if (!expected.name().equals(timeName) && ledger.wants(expected.name(), group.name())) {
                Column offered = candidate.find(expected.name());
                Finding finding =
                        offered == null ? group.missing(Kind.COLUMN, expected.name()) : compare(offered, expected);
                if (finding != null) {
                    ledger.add(finding);
                }
            }
        }
        for (Column offered : candidate.columns()) {
            if (reference.find(offered.name()) == null
                    && !offered.equals(candidateTime)
                    && ledger.wants(offered.name(), group.name())) {
                ledger.add(group.extra(Kind.COLUMN, offered.name()));
            }
        }
    }

    /** Null if the reference has no value at the chosen times. */
    private @Nullable Finding compare(Column offered, Column expected) {
        if (referenceTime == null) {
            return byRow(offered, expected);
        } else if (candidateTime == null
                || !candidateTime.numbers().stream().allMatch(t -> t == null || Double.isFinite(t))) {
            return failure(expected, "the candidate has no column of finite times");
        } else if (!offered.isNumeric() && !expected.isNumeric()) {
            return group.stated(Kind.COLUMN, expected.name(), Verdict.SKIPPED, "text is not interpolated");
        } else if (!offered.isNumeric() || !expected.isNumeric()) {
            return failure(expected, "text against numbers");
        }
        NavigableMap<Double, Double> all = expected.over(referenceTime);
        NavigableMap<Double, Double> chosen = new TreeMap<>();
        ledger.settings.times().choose(List.copyOf(all.keySet())).forEach(time -> chosen.put(time, all.get(time)));
        return chosen.isEmpty() ? null : compare(expected, offered.over(candidateTime), chosen, "time ");
    }

    private Finding byRow(Column offered, Column expected) {
        if (candidate.rowCount() != reference.rowCount()) {
            return failure(expected, candidate.rowCount() + " rows against the reference's " + reference.rowCount());
        }
        NavigableMap<Double, Double> a = new TreeMap<>();
        NavigableMap<Double, Double> b = new TreeMap<>();
        for (int row = 0; row < reference.rowCount(); row++) {
            Double x = offered.isNumeric() ? offered.numbers().get(row) : null;
            Double y = expected.isNumeric() ? expected.numbers().get(row) : null;
            String text = offered.cells().get(row);
            if (x != null && y != null) {
                a.put(row + 1.0, x);
                b.put(row + 1.0, y);
            } else if (!text.equals(expected.cells().get(row))) {
                return failure(
                        expected,
                        "row " + (row + 1) + ": '" + text + "' against '"
                                + expected.cells().get(row) + "'");
            }
        }
        return b.isEmpty()
                ? group.stated(
                        Kind.COLUMN, expected.name(), reference.rowCount() > 0 ? Verdict.PASS : Verdict.SKIPPED, "")
                : compare(expected, a, b, "row ");
    }

    private Finding compare(
            Column column, NavigableMap<Double, Double> a, NavigableMap<Double, Double> b, String label) {
        ErrorSums sums = new ErrorSums();
        double largest = 0;
        double worst = 0;
        for (Map.Entry<Double, Double> row : b.entrySet()) {
            Double value = valueAt(a, row.getKey());
            if (value == null) {
                String span = a.isEmpty()
                        ? "no values"
                        : "times " + Numbers.shortest(a.firstKey()) + " to " + Numbers.shortest(a.lastKey());
                String note = "the candidate has " + span + ", not " + Numbers.shortest(row.getKey());
                return group.stated(Kind.COLUMN, column.name(), Verdict.MISSING, note);
            }
            largest = Double.isFinite(row.getValue()) ? Math.max(largest, Math.abs(row.getValue())) : largest;
            worst = sums.add(Math.abs(value - row.getValue()), 1) ? row.getKey() : worst;
        }
        // A NaN between or beyond the reference's times must not slip through.
        for (double time : ledger.settings.times().choose(List.copyOf(a.keySet()))) {
            if (!Double.isFinite(a.getOrDefault(time, 0.0)) && sums.add(Double.NaN, 0)) {
                worst = time;
            }
        }
        double limit = ledger.limit(largest, column.name(), group.name());
        return group.measured(
                Kind.COLUMN, column.name(), sums.result(limit, label + Numbers.shortest(worst), null), "");
    }

    private static @Nullable Double valueAt(NavigableMap<Double, Double> series, double time) {
        Map.Entry<Double, Double> before = series.floorEntry(time);
        Map.Entry<Double, Double> after = series.ceilingEntry(time);
        Map.Entry<Double, Double> nearest =
                before == null || (after != null && after.getKey() - time < time - before.getKey()) ? after : before;
        if (nearest != null && (nearest.getKey() == time || TimeSelection.same(nearest.getKey(), time))) {
            return nearest.getValue();
        }
        if (before == null || after == null) {
            return null;
        }
        double share = (time - before.getKey()) / (after.getKey() - before.getKey());
        return before.getValue() + share * (after.getValue() - before.getValue());
    }

    private Finding failure(Column column, String note) {
        return group.stated(Kind.COLUMN, column.name(), Verdict.FAIL, note);
    }
}

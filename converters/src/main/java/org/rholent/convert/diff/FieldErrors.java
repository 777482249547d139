package org.rholent.convert.diff;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.results.DistanceBand;
import org.rholent.convert.results.Domain;
import org.rholent.io.field.Field;
import org.rholent.io.mesh.Patch;

/**
 * The errors of one field on the reference's mesh. L1 and L2 are over the interior, weighted by cell volume or face
 * area; the greatest error and max|b| include the patches.
 */
final class FieldErrors {
    private final Domain domain;
    private final Field reference;
    private final int n;
    private final ErrorSums sums = new ErrorSums();
    private final double[] difference;
    private double largest;
    private int compared;
    private int farInOne;
    private String worst = "";
    private String cause = "";
    private @Nullable Vec position;

    FieldErrors(Domain domain, Values candidate, Field reference) {
        this.domain = domain;
        this.reference = reference;
        n = reference.rank().components();
        Values expected = Values.of(domain, reference);
        difference = compareInterior(candidate.internal(), expected.internal());
        for (int number = 0; number < expected.patches().size(); number++) {
            Patch patch = domain.mesh().patches().get(number);
            double[] places = domain.geometry().faceCentres();
            Run run = new Run(
                    "patch " + patch.name() + " face ", face -> Vec.at(places, patch.start() + face), face -> 0);
            compare(candidate.patches().get(number), expected.patches().get(number), run);
        }
    }

    /** Values that are numbered together. */
    private record Run(String label, IntFunction<Vec> place, IntToDoubleFunction weight) {}

    private static IntFunction<Vec> among(double[] places) {
        return i -> Vec.at(places, i);
    }

    private double[] compareInterior(double[] a, double[] b) {
        Run run =
                switch (reference.support()) {
                    case CELL -> {
                        double[] volumes = domain.geometry().cellVolumes();
                        yield new Run("cell ", among(domain.geometry().cellCentres()), cell -> Math.abs(volumes[cell]));
                    }
                    case FACE -> {
                        double[] areas = domain.geometry().faceAreas();
                        yield new Run(
                                "face ",
                                among(domain.geometry().faceCentres()),
                                face -> Tuples.magnitude(areas, 3, face));
                    }
                    case POINT -> new Run("point ", among(domain.mesh().points()), point -> 1);
                };
        return compare(a, b, run);
    }

    private double[] compare(double[] a, double[] b, Run run) {
        double[] delta = new double[b.length];
        int worstHere = -1;
        for (int i = 0; i < b.length / n; i++) {
            double size = Tuples.magnitude(b, n, i);
            if (Double.isFinite(size) && !(n == 1 && DistanceBand.isFar(size))) {
                largest = Math.max(largest, size);
            }
            double weight = 0;
            if (countsBySign(a, b, i)) {
                delta[i] = (a[i] < 0) == (b[i] < 0) ? 0 : a[i] - b[i];
                farInOne += DistanceBand.isFar(a[i]) == DistanceBand.isFar(b[i]) ? 0 : 1;
            } else {
                for (int c = n * i; c < n * i + n; c++) {
                    delta[c] = a[c] - b[c];
                }
                weight = run.weight().applyAsDouble(i);
                compared++;
            }
            worstHere = sums.add(Tuples.magnitude(delta, n, i), weight) ? i : worstHere;
        }
        if (worstHere >= 0) {
            worst = run.label() + worstHere;
            position = run.place().apply(worstHere);
            cause = cause(a, b, worstHere, delta);
        }
        return delta;
    }

    private boolean countsBySign(double[] a, double[] b, int i) {
        return n == 1
                && (DistanceBand.isFar(a[i]) || DistanceBand.isFar(b[i]))
                && Double.isFinite(a[i])
                && Double.isFinite(b[i]);
    }

    private String cause(double[] a, double[] b, int i, double[] delta) {
        if (!Double.isFinite(Tuples.magnitude(a, n, i))) {
            return "the candidate is not finite";
        } else if (!Double.isFinite(Tuples.magnitude(b, n, i))) {
            return "the reference is not finite";
        }
        return countsBySign(a, b, i) && delta[i] != 0 ? "opposite signs outside the distance band" : "";
    }

    /** a − b in the interior; zero where only signs count, and agree. */
    double[] difference() {
        return difference;
    }

    Finding finding(Ledger ledger, Finding.Group group, String name) {
        if (compared == 0 && farInOne > 0 && cause.isEmpty()) {
            return group.stated(Finding.Kind.FIELD, name, Finding.Verdict.FAIL, "the distance bands do not overlap");
        }
        String note = cause.isEmpty() && farInOne > 0 ? farInOne + " values in one band only, compared by sign" : cause;
        return group.measured(
                Finding.Kind.FIELD, name, sums.result(ledger.limit(largest, name), worst, position), note);
    }
}

package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.convert.table.Plot;

/** The paper's mercury droplet, against Lamb's frequency. */
final class OscillatingDroplet implements Topic {
    /** ω² = 24 σ / ((3 ρ_droplet + 2 ρ_air) R³). */
    private static final double LAMB = Math.sqrt(24 * 0.4855 / ((3 * 13533.6 + 2 * 1.1839) * 1e-6));

    private static final double[] RESOLUTIONS = {25, 50, 100};
    private static final double[] PUBLISHED = {3.5e-2, 3.0e-3, 7.1e-4};

    @Override
    public String title() {
        return "Oscillating droplet";
    }

    @Override
    public String description() {
        return "Mercury in air, N/2 cells per diameter, for 1¼ periods at half the capillary limit. The frequency is that"
                + " of the best fit to the stretch along x; Lamb's is 16.9403/s. N = 50 and 100 take an eighth of the"
                + " box. Published figures are those of Liu et al. 2023.";
    }

    private static Variant variant(int n, boolean papers) {
        Variant whole = Variant.of((papers ? "mercury-paper-" : "mercury-") + n, "oscillating-droplet")
                .lasting(2.5 * Math.PI / LAMB, 0.0021315 * Math.pow(25.0 / n, 1.5))
                .withFluxTolerance(1e-12 * 625 / (n * n));
        Variant variant = n == 25 ? whole : whole.inOctant(0.02, n / 2, "alpha.air");
        return papers
                ? variant.withPapersModels().with(Variant.FRONT, "frontReconstructionModel { value 0; }")
                : variant;
    }

    /** The half axis along x less the mean of the other two, over the mean of all three. */
    private static Series stretch(Result result) {
        Series x = result.series("oscillatingDroplet", "semi-axes-x");
        double[] y = result.series("oscillatingDroplet", "semi-axes-y").values();
        double[] z = result.series("oscillatingDroplet", "semi-axes-z").values();
        double[] stretch = new double[y.length];
        Arrays.setAll(
                stretch, row -> 3 * (2 * x.values()[row] - y[row] - z[row]) / (x.values()[row] + y[row] + z[row]) / 2);
        return new Series(x.times(), stretch);
    }

    private static double error(Result result) {
        return Math.abs(stretch(result).frequency(LAMB) / LAMB - 1);
    }

    @Override
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (boolean papers : new boolean[] {false, true}) {
            for (int i = 0; i < RESOLUTIONS.length; i++) {
                int n = (int) RESOLUTIONS[i];
                double limit = papers ? PUBLISHED[i] : Math.min(PUBLISHED[i], 1e-2);
                checks.add(Check.of(
                        (papers ? "the paper's models, N = " : "N = ") + n + ": error of the frequency",
                        Figure.small(PUBLISHED[i]),
                        "≤ " + Figure.small(limit),
                        papers || n > 25,
                        variant(n, papers),
                        result -> Figure.judged(
                                Figure.small(error(result))
                                        + String.format(
                                                Locale.ROOT,
                                                " (%.3f/s)",
                                                stretch(result).frequency(LAMB)),
                                error(result) <= limit)));
            }
        }
        return checks;
    }

    @Override
    public Map<String, String> pictures(Map<String, Result> completed) {
        List<Plot.Curve> histories = new ArrayList<>();
        List<Plot.Curve> errors = new ArrayList<>();
        for (boolean papers : new boolean[] {false, true}) {
            double[] error = new double[RESOLUTIONS.length];
            for (int i = 0; i < error.length; i++) {
                Result result =
                        completed.get(variant((int) RESOLUTIONS[i], papers).name());
                error[i] = result == null ? Double.NaN : error(result);
                if (result != null && !papers) {
                    histories.add(stretch(result).curve("N = " + (int) RESOLUTIONS[i], i));
                }
            }
            if (Arrays.stream(error).anyMatch(Double::isFinite)) {
                errors.add(new Series(RESOLUTIONS, error).curve(papers ? "paper's models" : "rholent", papers ? 1 : 0));
            }
        }
        double[] times = new double[100];
        Arrays.setAll(times, row -> row * 2.5 * Math.PI / LAMB / (times.length - 1));
        histories.add(new Series(times, times)
                .map(time -> 0.0375 * Math.cos(LAMB * time))
                .reference("Lamb"));
        errors.add(new Series(RESOLUTIONS, PUBLISHED).reference("published"));
        Pictures pictures = new Pictures();
        pictures.plot(
                "oscillation",
                Pictures.linear("Stretch along x", "time [s]", "difference of the half axes / R", histories),
                Pictures.logarithmic("Convergence", "N", "error of the frequency", true, errors));
        return pictures.byName;
    }
}

package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.convert.table.Plot;
import org.rholent.io.Numbers;
import org.rholent.io.surface.TriSurface;

/** The two cases of the 2D bubble benchmark. */
final class HysingBubble implements Topic {
    private static final double[] RESOLUTIONS = {40, 80, 160};
    private static final double NO_LIMIT = Double.NaN;

    /**
     * What a case is judged by.
     *
     * @param limits the share by which it may be off, by resolution
     */
    private record Quantity(
            int benchmark, String name, double reference, ToDoubleFunction<Result> measure, List<Double> limits) {}

    private static final List<Quantity> QUANTITIES = List.of(
            new Quantity(1, "top speed", 0.2417, result -> speed(result).max(), List.of(0.01, NO_LIMIT, 0.003)),
            new Quantity(
                    1,
                    "height at t = 3",
                    1.0817,
                    result -> result.series("risingBubble", "centre-of-mass-y").last(),
                    List.of(0.005, NO_LIMIT, 0.003)),
            new Quantity(
                    1,
                    "least circularity",
                    0.9013,
                    result -> circularity(result).min(),
                    List.of(NO_LIMIT, NO_LIMIT, 0.003)),
            new Quantity(
                    2,
                    "first peak of the speed",
                    0.2502,
                    result -> speed(result).part(0, 0.4).max(),
                    List.of(NO_LIMIT, NO_LIMIT, 0.01)));

    @Override
    public String title() {
        return "Hysing's bubbles";
    }

    @Override
    public String description() {
        return "The 2D benchmark of Hysing et al., Int. J. Numer. Methods Fluids 60, 2009, against its group 3. Case 1 has"
                + " a density ratio of 10, case 2 one of 1000. Every run goes to t = 3. The meshes finer than h = 1/40"
                + " take half the column.";
    }

    private static boolean isHalved(int n) {
        return n > 40;
    }

    /** The step of case 1 follows the capillary limit, that of case 2 the Courant number. */
    private static Variant variant(int benchmark, int n) {
        Variant variant = Variant.of("hysing-" + benchmark + "-" + n, "hysing-bubble")
                .lasting(3, 0.01 * Math.pow(40.0 / n, benchmark == 1 ? 1.5 : 1))
                .withFluxTolerance(1e-10 * 1600 / (n * n));
        if (benchmark == 2) {
            variant = variant.with(Variant.FLUIDS, "sigma 1.96; gas { rho 1; nu 0.1; }");
        }
        if (!isHalved(n)) {
            return variant;
        }
        return variant.inBox(0.5, 2, 1.0 / n, n / 2, 2 * n, 1)
                .with(Variant.MESH, "boundary (floorAndLid { type wall; faces ((0 1 5 4) (3 7 6 2)); }")
                .with(Variant.MESH, "sides { type symmetry; faces ((0 4 7 3) (2 6 5 1)); }")
                .with(Variant.MESH, "frontAndBack { type empty; faces ((0 3 2 1) (4 5 6 7)); });")
                .mirroredAt("sides", "alpha.liquid");
    }

    /** The mean of the upward velocity over the bubble. */
    private static Series speed(Result result) {
        Series size = result.series("risingBubble", "average velocity magnitude");
        double[] upward =
                result.series("risingBubble", "average velocity directiony").values();
        Arrays.setAll(upward, row -> upward[row] * size.values()[row]);
        return new Series(size.times(), upward);
    }

    /** Half a bubble has half the outline, but not half the root of the area. */
    private static Series circularity(Result result) {
        boolean halved = result.series("frontShape", "open edges").last() > 0;
        return result.series("frontShape", "sphericity").map(value -> halved ? value / Math.sqrt(2) : value);
    }

    @Override
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (Quantity quantity : QUANTITIES) {
            for (int i = 0; i < RESOLUTIONS.length; i++) {
                int n = (int) RESOLUTIONS[i];
                double limit = quantity.limits.get(i);
                checks.add(Check.of(
                        "case " + quantity.benchmark + ", h = 1/" + n + ": " + quantity.name,
                        String.valueOf(quantity.reference),
                        Double.isNaN(limit) ? "" : "within " + Numbers.general(100 * limit, 3) + " %",
                        n > 40,
                        variant(quantity.benchmark, n),
                        result -> Figure.near(quantity.measure.applyAsDouble(result), quantity.reference, limit)));
            }
        }
        return checks;
    }

    @Override
    public Map<String, String> pictures(Map<String, Result> completed) {
        Pictures pictures = new Pictures();
        pictures.plot("hysing", speeds(1, completed), speeds(2, completed), convergence(completed));
        for (int benchmark = 1; benchmark <= 2; benchmark++) {
            List<Pictures.Outline> shapes = new ArrayList<>();
            for (double resolution : RESOLUTIONS) {
                int n = (int) resolution;
                Result result = completed.get(variant(benchmark, n).name());
                if (result != null) {
                    List<TriSurface> fronts = result.fronts();
                    shapes.add(new Pictures.Outline(
                            "h = 1/" + n,
                            fronts.subList(fronts.size() - 1, fronts.size()),
                            new Pictures.View(0, 1, 0.3 / n, isHalved(n) ? 0.5 : Double.NaN)));
                }
            }
            pictures.sections("hysing-shape-" + benchmark, "Case " + benchmark + " at t = 3", shapes);
        }
        return pictures.byName;
    }

    private static Plot.Panel speeds(int benchmark, Map<String, Result> completed) {
        List<Plot.Curve> curves = new ArrayList<>();
        for (int i = 0; i < RESOLUTIONS.length; i++) {
            Result result =
                    completed.get(variant(benchmark, (int) RESOLUTIONS[i]).name());
            if (result != null) {
                curves.add(speed(result).curve("1/" + (int) RESOLUTIONS[i], i));
            }
        }
        curves.add(Series.level(benchmark == 1 ? 0.2417 : 0.2502, 0, 3).reference("published peak"));
        return Pictures.linear("Case " + benchmark, "time", "rise velocity", curves);
    }

    private static Plot.Panel convergence(Map<String, Result> completed) {
        List<Plot.Curve> curves = new ArrayList<>();
        for (Quantity quantity : QUANTITIES) {
            double[] errors = Arrays.stream(RESOLUTIONS)
                    .map(n -> {
                        Result result = completed.get(
                                variant(quantity.benchmark, (int) n).name());
                        return result == null
                                ? Double.NaN
                                : Math.abs(quantity.measure.applyAsDouble(result) / quantity.reference - 1);
                    })
                    .toArray();
            if (Arrays.stream(errors).anyMatch(Double::isFinite)) {
                curves.add(new Series(RESOLUTIONS, errors)
                        .curve(quantity.benchmark + ": " + quantity.name, curves.size()));
            }
        }
        return Pictures.logarithmic("Convergence", "1/h", "relative error", true, curves);
    }
}

package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.cli.verify.Check.Verdict;
import org.rholent.convert.table.Plot;

/** The paper's droplets in a uniform stream. */
final class TranslatingDroplet implements Topic {
    private static final String TUTORIAL = "translating-droplet";
    private static final List<Integer> RESOLUTIONS = List.of(16, 32, 64);
    private static final List<Integer> RATIOS = List.of(1, 100, 1000, 10000);

    /** Laplace numbers of 120, 1200, 12000 and ∞ at the ambient density. */
    private static final List<Double> VISCOSITIES = List.of(0.057735, 0.018257, 0.0057735, 0.0);

    /** The real droplets' box is this wide, in metres, and their speed this, in metres per second. */
    private static final double WIDTH = 1.25e-3;

    private static final double SPEED = 0.01;

    /** A droplet in its surroundings: densities, kinematic viscosities and surface tension. */
    private record Pair(String name, double rho, double nu, double ambientRho, double ambientNu, double sigma) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair("water-air", 997.05, 8.926e-7, 1.1839, 1.562e-5, 0.07213),
            new Pair("mercury-air", 13533.6, 1.133e-7, 1.1839, 1.562e-5, 0.4855),
            new Pair("oil-air", 934, 1.088e-5, 1.1839, 1.562e-5, 0.0201),
            new Pair("oil-water", 960, 5e-5, 997.05, 8.926e-7, 0.032));

    @Override
    public String title() {
        return "Translating droplet";
    }

    @Override
    public String description() {
        return "A droplet of 0.4 N cells per diameter drifts in a uniform stream, which is the exact solution. The error is"
                + " the largest deviation in any cell, over the stream's speed. Published figures are those of Liu,"
                + " Tolle, Bothe and Marić, J. Comput. Phys. 493, 2023.";
    }

    /** The paper's step: a Courant number of 0.2, or half the capillary limit. */
    private static double step(Pair pair, double h, double speed) {
        double capillary = Math.sqrt((pair.rho + pair.ambientRho) * h * h * h / (2 * Math.PI * pair.sigma));
        return Math.min(0.2 * h / speed, 0.5 * capillary);
    }

    private static Variant of(String name, Pair pair) {
        return Variant.of(name, TUTORIAL)
                .with(Variant.FLUIDS, "sigma %s; droplet { rho %s; nu %s; }", pair.sigma, pair.rho, pair.nu)
                .with(Variant.FLUIDS, "ambient { rho %s; nu %s; }", pair.ambientRho, pair.ambientNu);
    }

    /** A droplet of radius 0.2 that goes one diameter. */
    private static Variant unit(String name, int n, int ratio, double nu, double sigma) {
        Pair pair = new Pair("", ratio, nu, 1, nu, sigma);
        return of(name, pair)
                .inBox(1, 1, 1.25, n, n, 5 * n / 4)
                .lasting(0.4, step(pair, 1.0 / n, 1))
                .withFluxTolerance(1e-10 * 256 / (n * n));
    }

    private static Variant real(String name, int n, Pair pair, double endTime) {
        String stream = "uniform (0 0 " + SPEED + ");";
        return of(name, pair)
                .inBox(WIDTH, WIDTH, 2 * WIDTH, n, n, 2 * n)
                .lasting(endTime, step(pair, WIDTH / n, SPEED))
                .withFluxTolerance(1e-7 * SPEED * WIDTH * WIDTH / (n * n))
                .with(Variant.FRONT, "frontSurface { radius 0.00025; centre (0.000625 0.000625 0.0005); }")
                .with(Variant.CONTROLS, "functions { errors { radius 0.00025; centre (0.000625 0.000625 0.0005);")
                .with(Variant.CONTROLS, "backgroundVelocity (0 0 %s); } }", SPEED)
                .with("0.org/U", "internalField " + stream)
                .with("0.org/U", "boundaryField { \"(inlet|sides)\" { value " + stream + " } }");
    }

    private static List<Variant> withoutForces(int n) {
        return RATIOS.stream()
                .map(ratio -> unit("translation-" + n + "-ratio" + ratio, n, ratio, 0, 0))
                .toList();
    }

    private static List<Variant> realWithoutForces(int n) {
        return PAIRS.stream()
                .map(pair -> real(
                        "real-translation-" + n + "-" + pair.name,
                        n,
                        new Pair("", pair.rho, 0, pair.ambientRho, 0, 0),
                        0.15))
                .toList();
    }

    private static Variant capillary(int n, int ratio, int viscosity) {
        String name = "capillary-" + n + "-ratio" + ratio + "-nu" + viscosity;
        return unit(name, n, ratio, VISCOSITIES.get(viscosity), 1);
    }

    /** About one period of the water droplet's slowest oscillation. */
    private static Variant realCapillary(int n, Pair pair) {
        return real("real-capillary-" + n + "-" + pair.name, n, pair, 1e-3);
    }

    /** The largest error in the course of a run, over the stream's speed. */
    private static double peak(Result result) {
        return result.velocityError().max() / (result.name().startsWith("real-") ? SPEED : 1);
    }

    private static double largest(List<Result> results) {
        return results.stream().mapToDouble(TranslatingDroplet::peak).max().orElseThrow();
    }

    private static double largestAtEnd(List<Result> results) {
        return results.stream()
                .mapToDouble(result -> result.velocityError().last())
                .max()
                .orElseThrow();
    }

    @Override
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (int n : RESOLUTIONS) {
            checks.add(Check.ofAll(
                    "no forces, ratios 1 to 1e4, N = " + n + ": largest error",
                    "0",
                    "≤ 1e-12",
                    n > 16,
                    withoutForces(n),
                    results -> Figure.atMost(largest(results), 1e-12)));
        }
        for (int n : RESOLUTIONS) {
            checks.add(Check.ofAll(
                    "no forces, four real pairs, N = " + n + ": largest error",
                    "round-off",
                    "≤ 1e-12",
                    n > 16,
                    realWithoutForces(n),
                    results -> Figure.atMost(largest(results), 1e-12)));
        }
        checks.add(inconsistent());
        RESOLUTIONS.forEach(n -> checks.add(allForces(n)));
        checks.add(falling(16, 32));
        checks.add(falling(32, 64));
        return checks;
    }

    private static Check inconsistent() {
        List<Variant> variants = RATIOS.stream()
                .map(ratio ->
                        unit("inconsistent-16-ratio" + ratio, 16, ratio, 0, 0).withFlag("-no-density-equation"))
                .toList();
        return new Check(
                "without the density equation, ratios 1, 1e2, 1e3, 1e4",
                "diverges above 1",
                "",
                false,
                variants,
                results -> new Figure(
                        results.stream()
                                .map(result -> result.completed()
                                        ? Figure.small(result.velocityError().max())
                                        : "diverges")
                                .collect(Collectors.joining(", ")),
                        Verdict.SHOWN));
    }

    private static Check allForces(int n) {
        List<Variant> variants = (n < 64 ? RATIOS : List.of(10000))
                .stream()
                        .flatMap(ratio -> IntStream.range(0, VISCOSITIES.size())
                                .mapToObj(viscosity -> capillary(n, ratio, viscosity)))
                        .toList();
        return Check.ofAll(
                "all forces, " + (n < 64 ? "16 combinations" : "ratio 1e4") + ", N = " + n + ": final error",
                "1e-4 to 1e-2",
                "≤ 1e-2",
                n > 16,
                variants,
                results -> Figure.atMost(largestAtEnd(results), 1e-2));
    }

    private static Check falling(int coarse, int fine) {
        List<Variant> variants = new ArrayList<>();
        PAIRS.forEach(pair -> variants.addAll(List.of(realCapillary(coarse, pair), realCapillary(fine, pair))));
        return Check.ofAll(
                "all forces, four real pairs, N = " + coarse + " → " + fine + ": largest error",
                "falls",
                "each falls",
                true,
                variants,
                results -> {
                    double[] worst = new double[2];
                    boolean falls = true;
                    for (int i = 0; i < results.size(); i += 2) {
                        double before = peak(results.get(i));
                        double after = peak(results.get(i + 1));
                        falls &= after < before;
                        worst[0] = Math.max(worst[0], before);
                        worst[1] = Math.max(worst[1], after);
                    }
                    return Figure.judged(Figure.small(worst[0]) + " → " + Figure.small(worst[1]), falls);
                });
    }

    @Override
    public Map<String, String> pictures(Map<String, Result> completed) {
        List<Plot.Curve> inviscid = new ArrayList<>();
        for (int i = 0; i < RATIOS.size(); i++) {
            Result result = completed.get(capillary(16, RATIOS.get(i), 3).name());
            if (result != null) {
                inviscid.add(result.velocityError().curve("ratio " + RATIOS.get(i), i));
            }
        }
        List<Plot.Curve> convergence = new ArrayList<>();
        for (Pair pair : PAIRS) {
            double[] done = RESOLUTIONS.stream()
                    .filter(n -> completed.containsKey(realCapillary(n, pair).name()))
                    .mapToDouble(n -> n)
                    .toArray();
            double[] errors = RESOLUTIONS.stream()
                    .map(n -> realCapillary(n, pair).name())
                    .filter(completed::containsKey)
                    .map(completed::get)
                    .mapToDouble(TranslatingDroplet::peak)
                    .toArray();
            if (done.length > 0) {
                convergence.add(new Series(done, errors).curve(pair.name, PAIRS.indexOf(pair)));
            }
        }
        Pictures pictures = new Pictures();
        pictures.plot(
                "translation",
                Pictures.logarithmic("Surface tension, no viscosity, N = 16", "time", "error", false, inviscid),
                Pictures.logarithmic("Real pairs with all forces", "N", "largest error", true, convergence));
        return pictures.byName;
    }
}

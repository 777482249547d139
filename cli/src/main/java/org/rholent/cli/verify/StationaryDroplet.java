package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.convert.table.Plot;

/** Spurious currents round a droplet at rest. */
final class StationaryDroplet implements Topic {
    private static final String TUTORIAL = "stationary-droplet";

    /** D²/ν. */
    private static final double VISCOUS_TIME = 0.64 / 0.008165;

    private static final Variant BRIEF = Variant.of("stationary-brief", TUTORIAL);
    private static final Variant ROUND = lasting("stationary-round");
    private static final Variant STRETCHED = lasting("stationary-stretched")
            .with(Variant.FRONT, "#remove frontSurface")
            .with(Variant.FRONT, "frontSurface { type ellipsoid; centre (0 0 0); semiAxes (0.404 0.4 0.396); }");

    /** The step is 0.9 of the capillary limit. */
    private static Variant lasting(String name) {
        return Variant.of(name, TUTORIAL).inOctant(0.8, 8, "alpha.ambient").lasting(VISCOUS_TIME, 0.016);
    }

    @Override
    public String title() {
        return "Stationary droplet";
    }

    @Override
    public String description() {
        return "Eight cells per diameter, at a Laplace number of 12,000. Any velocity is an error. The long runs take an"
                + " eighth of the droplet through the viscous time D²/ν. One starts stretched by 1 %, as the curvature"
                + " model is exact on a sphere.";
    }

    @Override
    public List<Check> checks() {
        return List.of(
                Check.of(
                        "currents after 100 steps",
                        "C++ LENT: 2.8e-2",
                        "≤ 2.8e-3",
                        false,
                        BRIEF,
                        result -> Figure.atMost(result.velocityError().last(), 2.8e-3)),
                decay("round", true, ROUND),
                decay("stretched", false, STRETCHED));
    }

    private static Check decay(String shape, boolean full, Variant variant) {
        return Check.of(
                shape + ": currents in the first → last tenth of a viscous time",
                "",
                "fall, to ≤ 2.8e-3",
                full,
                variant,
                result -> {
                    double early = result.velocityError().part(0, 0.1).max();
                    double late = result.velocityError().part(0.9, 1).max();
                    return Figure.judged(
                            Figure.small(early) + " → " + Figure.small(late), late < early && late <= 2.8e-3);
                });
    }

    @Override
    public Map<String, String> pictures(Map<String, Result> completed) {
        List<Plot.Curve> curves = new ArrayList<>();
        for (Variant variant : List.of(STRETCHED, ROUND)) {
            Result result = completed.get(variant.name());
            if (result != null) {
                curves.add(result.velocityError().curve(variant.name().replace("stationary-", ""), curves.size()));
            }
        }
        Pictures pictures = new Pictures();
        pictures.plot("stationary", Pictures.logarithmic("Currents", "time", "largest speed", false, curves));
        return pictures.byName;
    }
}

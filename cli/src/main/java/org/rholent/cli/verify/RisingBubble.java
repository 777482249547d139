package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.convert.table.Plot;
import org.rholent.io.surface.TriSurface;

/** Bhaga and Weber's bubbles, and the volume of one on a coarse mesh. */
final class RisingBubble implements Topic {
    private static final double DIAMETER = 0.0261;
    private static final double SPEED = Math.sqrt(9.81 * DIAMETER);

    /** An experiment: the Morton number g μ⁴/(ρσ³), and the terminal speed over √(gD). */
    private record Bubble(String morton, double speed) {
        Variant variant() {
            double viscosity = Math.pow(Double.parseDouble(morton) * 1350 * Math.pow(0.078, 3) / 9.81, 0.25);
            return Variant.of("bhaga-weber-" + morton, "bhaga-weber")
                    .with(Variant.FLUIDS, "liquid { nu %s; }", viscosity / 1350);
        }
    }

    private static final List<Bubble> BUBBLES =
            List.of(new Bubble("1.31", 0.602), new Bubble("41.1", 0.502), new Bubble("848", 0.354));

    /** Eight cells per diameter in a column four diameters wide, for 100 steps. */
    private static final Variant COARSE = Variant.of("bubble-volume", "rising-bubble")
            .inBox(4, 4, 8, 32, 32, 63)
            .with(Variant.FRONT, "frontSurface { centre (%1$s %1$s %1$s); }", 2 * DIAMETER)
            .with(Variant.CONTROLS, "deltaT 0.002446; endTime 0.2446;")
            .withPapersModels();

    @Override
    public String title() {
        return "Rising bubble";
    }

    @Override
    public String description() {
        return "Air bubbles in three viscous liquids, at an Eötvös number of 116 and 12 cells per diameter, in a quarter"
                + " of a box of 8 D. The terminal speed is the slope of the centroid's height in the last third of"
                + " 7 √(D/g). Experiments: Bhaga and Weber, J. Fluid Mech. 105, 1981. The volume is that of a whole"
                + " bubble at 8 cells per diameter, with the paper's models.";
    }

    private static Series height(Result result) {
        return result.series("risingBubble", "centre-of-mass-z").map(z -> z / SPEED);
    }

    @Override
    public List<Check> checks() {
        List<Check> checks = new ArrayList<>();
        for (Bubble bubble : BUBBLES) {
            checks.add(Check.of(
                    "Mo = " + bubble.morton + ": terminal speed over √(gD)",
                    String.valueOf(bubble.speed),
                    "within 5 %",
                    !bubble.equals(BUBBLES.get(0)),
                    bubble.variant(),
                    result -> Figure.near(height(result).part(2.0 / 3, 1).slope(), bubble.speed, 0.05)));
        }
        checks.add(Check.of(
                "largest drift of the volume inside the front",
                "C++ LENT: 7.5e-2",
                "≤ 1e-4",
                true,
                COARSE,
                result -> Figure.atMost(result.volumeDrift("front volume"), 1e-4)));
        checks.add(Check.of(
                "largest drift of the volume summed from alpha",
                "",
                "≤ 1e-2",
                true,
                COARSE,
                result -> Figure.atMost(result.volumeDrift("alpha volume"), 1e-2)));
        return checks;
    }

    @Override
    public Map<String, String> pictures(Map<String, Result> completed) {
        List<Plot.Curve> speeds = new ArrayList<>();
        List<Pictures.Outline> shapes = new ArrayList<>();
        for (Bubble bubble : BUBBLES) {
            Result result = completed.get(bubble.variant().name());
            if (result != null) {
                String label = "Mo = " + bubble.morton;
                speeds.add(height(result).slopes(10).part(0, 0.95).curve(label, shapes.size()));
                speeds.add(Series.level(bubble.speed, 0, height(result).end()).reference(String.valueOf(bubble.speed)));
                List<TriSurface> fronts = result.fronts();
                shapes.add(new Pictures.Outline(
                        label,
                        fronts.subList(fronts.size() - 1, fronts.size()),
                        new Pictures.View(0, 2, 1e-3 * DIAMETER, 0)));
            }
        }
        Pictures pictures = new Pictures();
        pictures.plot("bubble-speeds", Pictures.linear("Rise", "time [s]", "speed / √(gD)", speeds));
        pictures.sections("bubble-shapes", "Shapes and heights at the end", shapes);
        return pictures.byName;
    }
}

package org.rholent.cli.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.rholent.cli.verify.Check.Figure;
import org.rholent.io.surface.TriSurface;
import org.rholent.solver.fv.Bounds;
import org.rholent.solver.fv.Vec3;

/** Bodies that merge or break. */
final class ChangingTopology implements Topic {
    private static final Variant MERGING = Variant.of("merging-bubbles", "merging-bubbles");
    private static final Variant BREAKING = Variant.of("breaking-ligament", "breaking-ligament");

    @Override
    public String title() {
        return "Changes of topology";
    }

    @Override
    public String description() {
        return "The tutorials of these names. The number of bodies must change, every edge must join exactly two"
                + " triangles after every step, and the volume inside the front must stay.";
    }

    @Override
    public List<Check> checks() {
        return List.of(check("two bubbles merge", MERGING, -1), check("a ligament breaks", BREAKING, 1));
    }

    private static Check check(String subject, Variant variant, int sign) {
        return Check.of(subject + ": bodies, drift of the volume", "", "closed, ≤ 1e-3", false, variant, result -> {
            Series bodies = result.series("frontShape", "bodies");
            boolean closed = result.series("frontShape", "open edges").max() == 0;
            double drift = result.volumeDrift("front volume");
            return Figure.judged(
                    (int) bodies.values()[0] + " → " + (int) bodies.last() + (closed ? ", closed, " : ", open, ")
                            + Figure.small(drift),
                    closed && sign * (bodies.last() - bodies.values()[0]) > 0 && drift <= 1e-3);
        });
    }

    @Override
    public Map<String, String> pictures(Map<String, Result> completed) {
        Pictures pictures = new Pictures();
        for (Variant variant : List.of(MERGING, BREAKING)) {
            Result result = completed.get(variant.name());
            if (result != null) {
                List<TriSurface> fronts = result.fronts();
                Pictures.View view = lengthwise(fronts.get(0));
                List<Pictures.Outline> outlines = new ArrayList<>();
                List<String> labels = List.of("start", "halfway", "end");
                for (int i = 0; i < labels.size(); i++) {
                    outlines.add(new Pictures.Outline(
                            labels.get(i), List.of(fronts.get(i * (fronts.size() - 1) / 2)), view));
                }
                pictures.sections(variant.name(), variant.name(), outlines);
            }
        }
        return pictures.byName;
    }

    /** The plane through the middle of a front, across its smallest extent. */
    private static Pictures.View lengthwise(TriSurface front) {
        Bounds bounds = Bounds.of(front.points());
        Vec3 extent = bounds.high().minus(bounds.low());
        int normal = 0;
        for (int axis = 1; axis < 3; axis++) {
            normal = extent.component(axis) < extent.component(normal) ? axis : normal;
        }
        double middle =
                0.49 * bounds.low().component(normal) + 0.51 * bounds.high().component(normal);
        return new Pictures.View(normal == 0 ? 1 : 0, normal == 2 ? 1 : 2, middle, Double.NaN);
    }
}

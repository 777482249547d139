package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** A shape given by a formula: the {@code frontSurface} of {@code lentSolution}. */
interface AnalyticSurface {
    Map<String, BiFunction<Dictionary, OldSettings, Family>> TYPES = withUnion(Map.of(
            "sphere",
            fixed(Round::sphere),
            "circle",
            fixed(Round::circle),
            "ellipsoid",
            fixed(Ellipsoid::read),
            "ellipse",
            fixed(Ellipse::read),
            "plane",
            fixed((settings, old) -> Plane.read(settings)),
            "randomizedSphere",
            (settings, old) -> RandomShapes.about(Round.sphere(settings, old), settings),
            "randomizedCircle",
            (settings, old) -> RandomShapes.about(Round.circle(settings, old), settings),
            "randomizedEllipsoid",
            (settings, old) -> RandomShapes.about(Ellipsoid.read(settings, old), settings),
            "randomizedEllipse",
            (settings, old) -> RandomShapes.about(Ellipse.read(settings, old), settings),
            "randomizedPlane",
            (settings, old) -> RandomShapes.about(Plane.read(settings), settings)));

    /** The shapes that an entry stands for: one, or a numbered sequence of random ones. */
    @FunctionalInterface
    interface Family {
        AnalyticSurface draw(int number);
    }

    static Family read(Dictionary settings, OldSettings old) {
        Entries.passOver(settings, "name");
        return old.choice(settings, "type", "surface", TYPES).apply(settings, old);
    }

    private static Map<String, BiFunction<Dictionary, OldSettings, Family>> withUnion(
            Map<String, BiFunction<Dictionary, OldSettings, Family>> single) {
        Map<String, BiFunction<Dictionary, OldSettings, Family>> types = new TreeMap<>(single);
        types.put("union", Union::read);
        return types;
    }

    private static BiFunction<Dictionary, OldSettings, Family> fixed(
            BiFunction<Dictionary, OldSettings, AnalyticSurface> reader) {
        return reader.andThen(shape -> number -> shape);
    }

    /** The middle of the shape, which decides between its periodic images. */
    Vec3 centre();

    /** The point of the surface that is nearest to a position. */
    Vec3 nearest(Vec3 position);

    /** Negative inside. */
    double signedDistance(Vec3 position);

    /** The outward unit normal at the nearest point. */
    Vec3 normal(Vec3 position);

    /** The sum of the principal curvatures at the nearest point; never positive, as the shape is convex. */
    double curvature(Vec3 position);
}

package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** A shape given by a formula: the {@code frontSurface} of {@code lentSolution}. */
interface AnalyticSurface {
    Map<String, Function<Dictionary, AnalyticSurface>> TYPES = new TreeMap<>(Map.of(
            "sphere", Round::sphere,
            "circle", Round::circle,
            "ellipsoid", Ellipsoid::read));

    static AnalyticSurface read(Dictionary settings) {
        return settings.choice("type", "surface", TYPES).apply(settings);
    }

    /** A point inside, about which the shape is symmetric. */
    Vec3 centre();

    /** The point of the surface that is nearest to a position. */
    Vec3 nearest(Vec3 position);

    /** Negative inside. */
    double signedDistance(Vec3 position);

    /** The sum of the principal curvatures at the nearest point; negative, as the shape is convex. */
    double curvature(Vec3 position);
}

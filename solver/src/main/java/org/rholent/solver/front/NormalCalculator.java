package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** Estimates the front's normal at its vertices. */
@FunctionalInterface
interface NormalCalculator {
    int VERTICES_PER_BLOCK = 128;

    /** The mesh, not the name, decides whether the parabola is fitted in 2D. */
    Map<String, BiFunction<Dictionary, OldSettings, NormalCalculator>> TYPES = new TreeMap<>(Map.of(
            "areaAveraged", (settings, old) -> WeightedNormals.AREA,
            "sinusEdgeLength", (settings, old) -> WeightedNormals.SINE_OVER_EDGES,
            "inversedDistance", (settings, old) -> WeightedNormals.INVERSE_DISTANCE,
            "edgeNormalInversed", (settings, old) -> WeightedNormals.INVERSE_EDGES,
            "parabolaFitting", (settings, old) -> ParabolaFit::normal,
            "parabolaFitting2D", (settings, old) -> ParabolaFit::normal,
            "exactNormals", NormalCalculator::exact));

    /** A vector along the normal, of any length. */
    Vec3 at(PlacedFront placed, int vertex);

    static NormalCalculator read(Dictionary settings, OldSettings old) {
        return settings.choice("type", "normal calculator", TYPES).apply(settings, old);
    }

    private static NormalCalculator exact(Dictionary settings, OldSettings old) {
        AnalyticSurface surface =
                AnalyticSurface.read(settings.dict("frontSurface"), old).draw(0);
        return (placed, vertex) ->
                surface.normal(placed.search.periodicity.imageNear(placed.front.vertex(vertex), surface.centre()));
    }

    /** The unit normals. On a wall they lie in it, so any other contact angle than 90° counts as curvature. */
    static double[] ofVertices(NormalCalculator calculator, PlacedFront placed) {
        double[] normals = new double[3 * placed.front.vertexCount()];
        placed.search.mesh.workers.forEach(placed.front.vertexCount(), VERTICES_PER_BLOCK, (from, to) -> {
            for (int vertex = from; vertex < to; vertex++) {
                placed.mirrored(vertex, calculator.at(placed, vertex)).unit().store(normals, vertex);
            }
        });
        return normals;
    }
}

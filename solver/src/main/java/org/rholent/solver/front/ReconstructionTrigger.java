package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;

/** Decides when the front gets new triangles: the {@code frontReconstructionModel} of {@code lentSolution}. */
@FunctionalInterface
interface ReconstructionTrigger {
    Map<String, BiFunction<Dictionary, OldSettings, ReconstructionTrigger>> TYPES = new TreeMap<>(Map.of(
            "timeStepInterval", ReconstructionTrigger::interval,
            "maxNormalAngle", (settings, old) -> largestAngle(settings),
            "averageNormalAngle", (settings, old) -> meanAngle(settings),
            "maxArea", (settings, old) -> largestArea(settings),
            "twoCriteria", ReconstructionTrigger::either));

    /**
     * What a trigger judges.
     *
     * @param forced whether the triggers that look at the triangles fire regardless, as C++ LENT's do in the first step
     */
    record State(int step, Front front, MeshSearch search, boolean forced) {}

    boolean isDue(State state);

    static ReconstructionTrigger read(Dictionary settings, OldSettings old) {
        return old.choice(settings, "type", "reconstruction model", TYPES).apply(settings, old);
    }

    private static ReconstructionTrigger interval(Dictionary settings, OldSettings old) {
        int interval = Entries.count(settings, old.key(settings, "value"));
        return state -> interval > 0 && state.step() % interval == 0;
    }

    private static ReconstructionTrigger largestAngle(Dictionary settings) {
        double limit = cosineOfValue(settings);
        return state -> state.forced() || cosines(state.front()).anyMatch(cosine -> cosine < limit);
    }

    /** It is the cosines that are averaged. */
    private static ReconstructionTrigger meanAngle(Dictionary settings) {
        double limit = cosineOfValue(settings);
        return state -> state.forced() || cosines(state.front()).average().orElse(1) < limit;
    }

    /** The limit is a multiple of the mean cell volume to the power 2/3. */
    private static ReconstructionTrigger largestArea(Dictionary settings) {
        double factor = Entries.positive(settings, "scaleFactor");
        return state -> {
            FvMesh mesh = state.search().mesh;
            double limit = factor * Math.pow(state.search().periodicity.volume / mesh.subdomain.allCells(), 2.0 / 3);
            return state.forced()
                    || IntStream.range(0, state.front().triangleCount())
                            .anyMatch(t -> state.front().areaVector(t).length() > limit);
        };
    }

    private static ReconstructionTrigger either(Dictionary settings, OldSettings old) {
        ReconstructionTrigger first = read(settings.dict("firstCriterion"), old);
        ReconstructionTrigger second = read(settings.dict("secondCriterion"), old);
        return state -> first.isDue(state) || second.isDue(state);
    }

    private static double cosineOfValue(Dictionary settings) {
        double degrees = settings.scalar("value");
        if (!(degrees >= 0 && degrees <= 180)) {
            throw settings.entry("value").error("the angle is " + degrees + "; give it in degrees, from 0 to 180");
        }
        return Math.cos(Math.toRadians(degrees));
    }

    /** By edge between two triangles: the cosine of the angle between their normals. */
    private static DoubleStream cosines(Front front) {
        return IntStream.range(0, front.twin.length)
                .filter(corner -> front.twin[corner] > corner)
                .mapToDouble(corner -> front.areaVector(corner / 3)
                        .unit()
                        .dot(front.areaVector(front.twin[corner] / 3).unit()));
    }
}

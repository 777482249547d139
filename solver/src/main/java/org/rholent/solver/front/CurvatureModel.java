package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.rholent.io.dict.Dictionary;

/** Estimates the curvature κ of the front, which is negative for a droplet. */
interface CurvatureModel {
    Map<String, Function<Dictionary, Factory>> TYPES = new TreeMap<>(Map.of(
            "compactDivGrad", CompactDivGrad::read,
            "exactCurvature", ExactCurvature::read));

    /** A model whose settings have been read, before there is a mesh. */
    @FunctionalInterface
    interface Factory {
        CurvatureModel create(MeshSearch search, DistanceField distance, boolean compat);
    }

    static Factory read(Dictionary settings) {
        return settings.choice("type", "curvature model", TYPES).apply(settings);
    }

    /** Sets κ in the cells of the band. The others stay as they are. */
    void compute(Front front, int[] cellOfVertex, double[] curvature);
}

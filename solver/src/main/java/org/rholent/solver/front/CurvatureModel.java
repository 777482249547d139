package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.GradientScheme;

/** Estimates the curvature κ of the front, which is negative for a droplet. */
interface CurvatureModel {
    /** A model whose settings have been read, before there is a mesh. */
    @FunctionalInterface
    interface Factory {
        Map<String, BiFunction<Dictionary, OldSettings, Factory>> TYPES = new TreeMap<>(Map.of(
                "divGrad", (settings, old) -> DivGrad.read(settings, old, 0),
                "averaging",
                        (settings, old) -> DivGrad.read(settings, old, Entries.count(settings, "averagingIterations")),
                "compactDivGrad", CompactDivGrad::read,
                "frontTriangle",
                        (settings, old) ->
                                FrontCurvature.read(EdgeIntegralCurvature.read(settings, old), settings, old),
                "Meyer", (settings, old) -> FrontCurvature.read(new MeyerCurvature(), settings, old),
                "surfaceFit", (settings, old) -> (search, distance, compat) -> new FittedCurvature(search, distance),
                "constant", (settings, old) -> ExactCurvature.constant(settings),
                "exactCurvature", ExactCurvature::read));

        CurvatureModel create(MeshSearch search, DistanceField distance, boolean compat);

        /** The same model, with this scheme for the gradients that it takes on the mesh. */
        default Factory with(GradientScheme scheme) {
            return this;
        }

        /** The least {@code narrowBandWidth} that holds the model's stencil. */
        default double narrowestBand() {
            return 0;
        }
    }

    static Factory read(Dictionary settings, OldSettings old) {
        return settings.choice("type", "curvature model", Factory.TYPES).apply(settings, old);
    }

    /** Sets κ in the cells of the band. The others stay as they are. Alpha is given by slot. */
    void compute(PlacedFront placed, double[] alpha, double[] curvature);

    /** κ on a face, after {@link #compute} has given it by slot. */
    default double onFace(PlacedFront placed, double[] curvature, int face) {
        return placed.search.mesh.interpolate(curvature, face);
    }
}

package org.rholent.solver.flow;

import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.dict.Dictionary;

/** The words of {@code fluxInterpolation}: how a face gets its flux from the momentum equations of its two cells. */
enum FluxInterpolation {
    LINEAR,
    /** By {@link FaceMomentum}. */
    WEIGHTED,
    /** The same, with the heavy fluid's velocity carried on to the face, and with an {@link ExtendedJump}. */
    EXTRAPOLATED;

    private static final String KEY = "fluxInterpolation";

    private static final Map<String, FluxInterpolation> WORDS =
            new TreeMap<>(Map.of("linear", LINEAR, "momentumWeighted", WEIGHTED, "momentumExtrapolated", EXTRAPOLATED));

    static FluxInterpolation read(Dictionary loop, int outerIterations) {
        FluxInterpolation chosen = loop.has(KEY) ? loop.choice(KEY, "flux interpolation", WORDS) : LINEAR;
        if (chosen == EXTRAPOLATED && outerIterations < 2) {
            throw loop.entry(KEY)
                    .error("momentumExtrapolated takes the acceleration from the first outer iteration; set"
                            + " nOuterCorrectors to 2 or more, or choose momentumWeighted");
        }
        return chosen;
    }
}

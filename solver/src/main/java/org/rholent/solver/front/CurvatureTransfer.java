package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.rholent.io.dict.Dictionary;

/**
 * Averages the triangles' curvature over patches of about a cell's size: the {@code frontToMeshTransfer}. A cell of the band
 * then takes the mean about its nearest triangle. The means are weighted by area, so that slivers count little and the
 * errors on the edges inside a patch cancel.
 */
interface CurvatureTransfer {
    Map<String, BiFunction<Dictionary, OldSettings, Function<MeshSearch, CurvatureTransfer>>> TYPES =
            new TreeMap<>(Map.of(
                    "triangleInCell",
                    (settings, old) -> TriangleInCell::new,
                    "nearestTriangleVicinity",
                    TriangleVicinity::read));

    static Function<MeshSearch, CurvatureTransfer> read(Dictionary settings, OldSettings old) {
        return old.choice(settings, "type", "front to mesh transfer", TYPES).apply(settings, old);
    }

    /** Sets, by triangle, Σ ∫κ dA / Σ A over its patch. */
    void average(PlacedFront placed, double[] areas, double[] integrals, double[] means);

    /** The triangle whose mean a face takes, or −1 if the face interpolates between its cells. */
    int triangleOfFace(PlacedFront placed, int face);
}

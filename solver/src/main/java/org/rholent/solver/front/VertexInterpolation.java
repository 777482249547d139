package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.rholent.solver.fv.Vec3;

/** Brings a vector field from the slots to the front. One instance serves one thread and one field. */
@FunctionalInterface
interface VertexInterpolation {
    Map<String, Function<MeshSearch, VertexInterpolation>> TYPES = new TreeMap<>(Map.of(
            "cell", search -> (field, position, cell) -> Vec3.at(field, cell),
            "cellPoint", CellPointInterpolation::new,
            "cellPointTaylor", search -> new LinearExpansions(search)::byGauss,
            "cellPointTaylorExtended", search -> new LinearExpansions(search)::fromNeighbours,
            "extrapolation", search -> new LinearExpansions(search)::byLeastSquares,
            "Kriging", KrigingInterpolation::new));

    /** The value at a position in or next to the given cell. */
    Vec3 at(double[] field, Vec3 position, int cell);
}

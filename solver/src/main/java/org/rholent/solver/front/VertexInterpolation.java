package org.rholent.solver.front;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.rholent.solver.fv.Vec3;

/** Brings a vector field from the slots to the front. One instance serves one thread and one field. */
@FunctionalInterface
interface VertexInterpolation {
    /**
     * A type of interpolation.
     *
     * @param weighs whether it needs the density, and the field's {@link WeightedInterpolation#prepare weighted gradient}
     */
    record Factory(boolean weighs, Constructor constructor) {
        static final Map<String, Factory> TYPES = new TreeMap<>(Map.of(
                "cell", plain(search -> (field, position, cell) -> Vec3.at(field, cell)),
                "cellPoint", plain(CellPointInterpolation::new),
                "cellPointTaylor", plain(search -> new LinearExpansions(search)::byGauss),
                "cellPointTaylorExtended", plain(search -> new LinearExpansions(search)::fromNeighbours),
                "extrapolation", plain(search -> new LinearExpansions(search)::byLeastSquares),
                "Kriging", plain(KrigingInterpolation::new),
                "densityWeighted", new Factory(true, WeightedInterpolation::new)));

        private static Factory plain(Function<MeshSearch, VertexInterpolation> constructor) {
            return new Factory(false, (search, density, gradient) -> constructor.apply(search));
        }
    }

    @FunctionalInterface
    interface Constructor {
        VertexInterpolation create(MeshSearch search, double[] density, double[] gradient);
    }

    /** Whether a vertex on the patches of a cell stays on them. */
    default boolean keepsRimIn(int cell) {
        return false;
    }

    /** The value at a position in or next to the given cell. */
    Vec3 at(double[] field, Vec3 position, int cell);
}

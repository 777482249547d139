package org.rholent.solver.front;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/**
 * Dual kriging with a linear drift and a linear covariance (Trochu, Eng. Comput. 9, 1993): U(x) = a + B·x + Σ c_i |x − x_i|,
 * with Σ c_i = 0 and Σ c_i x_i = 0. It passes through the values of the cells that share a point with the vertex's cell,
 * and of that cell's patch faces.
 */
final class KrigingInterpolation implements VertexInterpolation {
    private static final int DRIFT_TERMS = 4;

    /** The nodes about a cell's centre in units of its size, and the coefficients c_i, a and B by row. */
    private record Fit(List<Vec3> nodes, DMatrixRMaj coefficients) {}

    private final MeshSearch search;
    private final FvMesh mesh;
    private final Map<Integer, Fit> fits = new HashMap<>();

    KrigingInterpolation(MeshSearch search) {
        this.search = search;
        this.mesh = search.mesh;
    }

    @Override
    public Vec3 at(double[] field, Vec3 position, int cell) {
        Fit fit = fits.computeIfAbsent(cell, unused -> fit(field, cell));
        Vec3 x = scaled(search.offsetWithin(cell, position), cell);
        Vec3 value = Vec3.at(field, cell);
        for (int term = 0; term < fit.nodes.size() + DRIFT_TERMS; term++) {
            value = value.plus(basis(fit.nodes, term, x), Vec3.at(fit.coefficients.data, term));
        }
        return value;
    }

    private Fit fit(double[] field, int cell) {
        int[] slots = IntStream.concat(
                        IntStream.of(search.cellsAround(cell)),
                        IntStream.range(mesh.linkStart[cell], mesh.linkStart[cell + 1])
                                .map(link -> mesh.linkSlot[link])
                                .filter(slot -> mesh.cellOf(slot) < 0))
                .toArray();
        List<Vec3> nodes = IntStream.of(slots)
                .mapToObj(slot -> scaled(search.offsetFrom(cell, Vec3.at(mesh.centre, slot)), cell))
                .toList();
        int size = nodes.size() + DRIFT_TERMS;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        DMatrixRMaj values = new DMatrixRMaj(size, 3);
        for (int i = 0; i < nodes.size(); i++) {
            for (int term = i; term < size; term++) {
                double entry = basis(nodes, term, nodes.get(i));
                matrix.set(i, term, entry);
                matrix.set(term, i, entry);
            }
            // Differences keep a uniform field exact.
            Vec3.at(field, slots[i]).minus(Vec3.at(field, cell)).store(values.data, i);
        }
        // In 2D the drift along the empty direction is held at zero.
        for (int axis = 0; axis < 3; axis++) {
            matrix.set(size - 3 + axis, size - 3 + axis, mesh.emptyDirection.component(axis));
        }
        DMatrixRMaj coefficients = new DMatrixRMaj(size, 3);
        if (!CommonOps_DDRM.solve(matrix, values, coefficients)) {
            throw new IllegalStateException("the centres about cell " + cell + " admit no kriging");
        }
        return new Fit(nodes, coefficients);
    }

    private Vec3 scaled(Vec3 offset, int cell) {
        return offset.without(mesh.emptyDirection).times(1 / search.size(cell));
    }

    private static double basis(List<Vec3> nodes, int term, Vec3 x) {
        if (term < nodes.size()) {
            return x.minus(nodes.get(term)).length();
        }
        return term == nodes.size() ? 1 : x.component(term - nodes.size() - 1);
    }
}

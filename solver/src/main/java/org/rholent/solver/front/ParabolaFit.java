package org.rholent.solver.front;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.linsol.chol.LinearSolverChol_DDRM;
import org.rholent.solver.fv.Vec3;

/**
 * The normal of the paraboloid z = a x + b x² + c y + d xy + e y² through a vertex that fits its two rings of neighbours
 * best, with z along the area-weighted normal (Petitjean, ACM Comput. Surv. 34, 2002). In 2D only a and b remain.
 */
final class ParabolaFit {
    /** Added to the diagonal, relative to its first entry. It settles the terms that too few neighbours leave open. */
    private static final double RIDGE = 1e-12;

    private ParabolaFit() {}

    static Vec3 normal(PlacedFront placed, int vertex) {
        Vec3 empty = placed.search.mesh.emptyDirection;
        boolean flat = empty.length() > 0;
        Vec3 up = WeightedNormals.AREA.at(placed, vertex).without(empty).unit();
        Vec3 alongX = up.cross(flat ? empty : Math.abs(up.x()) < 0.5 ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0))
                .unit();
        Vec3 alongY = up.cross(alongX);
        int terms = flat ? 2 : 5;
        DMatrixRMaj matrix = new DMatrixRMaj(terms, terms);
        DMatrixRMaj right = new DMatrixRMaj(terms, 1);
        double perSize = 1 / placed.sites.size(vertex);
        Vec3 hub = placed.front.vertex(vertex);
        SmallSet rings = twoRings(placed, vertex);
        for (int i = 1; i < rings.size(); i++) {
            Vec3 offset = placed.search
                    .periodicity
                    .imageNear(placed.front.vertex(rings.get(i)), hub)
                    .minus(hub)
                    .times(perSize);
            double x = offset.dot(alongX);
            double y = offset.dot(alongY);
            double[] basis = {x, x * x, y, x * y, y * y};
            for (int row = 0; row < terms; row++) {
                right.data[row] += basis[row] * offset.dot(up);
                for (int column = 0; column < terms; column++) {
                    matrix.data[terms * row + column] += basis[row] * basis[column];
                }
            }
        }
        for (int row = 1; row < terms; row++) {
            matrix.add(row, row, RIDGE * matrix.get(0, 0));
        }
        LinearSolverChol_DDRM solver = new LinearSolverChol_DDRM(new CholeskyDecompositionInner_DDRM(true));
        if (!solver.setA(matrix)) {
            return up;
        }
        DMatrixRMaj fit = new DMatrixRMaj(terms, 1);
        solver.solve(right, fit);
        return up.plus(-fit.data[0], alongX).plus(flat ? 0 : -fit.data[2], alongY);
    }

    /** The vertex itself comes first. */
    private static SmallSet twoRings(PlacedFront placed, int vertex) {
        Front joined = placed.joined;
        SmallSet rings = new SmallSet();
        rings.add(placed.joinedVertex[vertex]);
        for (int ring = 0, i = 0; ring < 2; ring++) {
            for (int end = rings.size(); i < end; i++) {
                for (int k = placed.starStart(rings.get(i)); k < placed.starEnd(rings.get(i)); k++) {
                    int previous = Front.previous(joined.star.members[k]);
                    rings.add(joined.triangles[Front.previous(previous)]);
                    if (joined.twin[previous] < 0) {
                        rings.add(joined.triangles[previous]);
                    }
                }
            }
        }
        return rings;
    }
}

package org.rholent.solver.front;

import java.util.function.Function;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** A curvature that is estimated on the triangles and then brought to the mesh. */
final class FrontCurvature implements CurvatureModel {
    private static final int TRIANGLES_PER_BLOCK = 512;

    /** The first of the two steps. */
    @FunctionalInterface
    interface Estimator {
        /** Sets ∫κ dA of each triangle. {@code areas} holds their area vectors, in 2D only the part in the plane. */
        void integrate(PlacedFront placed, double[] areas, double[] integrals);
    }

    private final Estimator estimator;
    private final CurvatureTransfer transfer;
    private final DistanceField distance;

    private double[] areas = new double[0];
    private double[] integrals = new double[0];

    /** By triangle: the mean κ about it. */
    private double[] means = new double[0];

    private FrontCurvature(Estimator estimator, CurvatureTransfer transfer, DistanceField distance) {
        this.estimator = estimator;
        this.transfer = transfer;
        this.distance = distance;
    }

    static Factory read(Estimator estimator, Dictionary settings, OldSettings old) {
        return of(estimator, CurvatureTransfer.read(old.dict(settings, "frontToMeshTransfer"), old));
    }

    static Factory of(Estimator estimator, Function<MeshSearch, CurvatureTransfer> transfer) {
        return (search, distance, compat) -> new FrontCurvature(estimator, transfer.apply(search), distance);
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        int count = placed.front.triangleCount();
        if (means.length != count) {
            areas = new double[3 * count];
            integrals = new double[count];
            means = new double[count];
        }
        Vec3 empty = placed.search.mesh.emptyDirection;
        placed.search.mesh.workers.forEach(count, TRIANGLES_PER_BLOCK, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                placed.front.areaVector(triangle).without(empty).store(areas, triangle);
            }
        });
        estimator.integrate(placed, areas, integrals);
        transfer.average(placed, areas, integrals, means);
        for (int i = 0; i < distance.cellBand.size; i++) {
            int cell = distance.cellBand.members[i];
            curvature[cell] = means[distance.nearestTriangle[cell]];
        }
    }

    @Override
    public double onFace(PlacedFront placed, double[] curvature, int face) {
        int triangle = transfer.triangleOfFace(placed, face);
        return triangle < 0 ? CurvatureModel.super.onFace(placed, curvature, face) : means[triangle];
    }
}

package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** Makes smooth fronts from a shape or from the distance field. */
final class FrontBuilder {
    private static final int MOST_CORRECTIONS = 4;

    /** The share of the volume that may be missing after the correction. */
    private static final double VOLUME_TOLERANCE = 1e-6;

    private final MeshSearch search;
    private final FvMesh mesh;
    private final FrontSmoother smoother;
    private final boolean regularizes;
    private final boolean compat;

    FrontBuilder(MeshSearch search, FrontSettings settings, boolean compat) {
        this.compat = compat;
        this.search = search;
        this.mesh = search.mesh;
        smoother = settings.smoother;
        regularizes = settings.regularizes;
    }

    /** The zero level of a shape's distance, with its vertices on the shape. */
    Front fromShape(AnalyticSurface shape) {
        Front front = nearShape(shape);
        project(front, shape);
        return front;
    }

    /** The same as marching and smoothing leave it. */
    Front nearShape(AnalyticSurface shape) {
        double[] cells = sample(shape, mesh.centre, mesh.cells);
        double[] points = sample(shape, mesh.poly.points(), mesh.poly.pointCount());
        return finished(MarchingTetrahedra.extract(search, cells, points, 0, !compat));
    }

    private double[] sample(AnalyticSurface shape, double[] positions, int count) {
        double[] values = new double[count];
        mesh.workers.forEach(count, (from, to) -> {
            for (int i = from; i < to; i++) {
                values[i] = shape.signedDistance(search.periodicity.imageNear(Vec3.at(positions, i), shape.centre()));
            }
        });
        return values;
    }

    void project(Front front, AnalyticSurface shape) {
        for (int vertex = 0; vertex < front.vertexCount(); vertex++) {
            Vec3 image = search.periodicity.imageNear(front.vertex(vertex), shape.centre());
            shape.nearest(image).minus(image).addTo(front.vertices, vertex);
        }
    }

    /** The zero level of the distance, which linear roots make a little smaller than the old front. */
    Front fromDistance(DistanceField distance) {
        return finished(level(distance, 0));
    }

    /**
     * The level h = (V_target − V)/A of the distance, which makes up for the volume that the zero level lacks (Liu, Tolle,
     * Bothe and Marić, J. Comput. Phys. 493, 2023, section 3.4). The step is repeated, as A changes with h.
     *
     * @param targetVolume NaN if the old front is open; the new one then keeps the volume behind the old one
     */
    Front withVolume(DistanceField distance, PlacedFront old, double targetVolume) {
        double level = 0;
        Front front = level(distance, level);
        for (int round = 0; round < MOST_CORRECTIONS && front.triangleCount() > 0; round++) {
            boolean measurable = !Double.isNaN(targetVolume) && front.isClosed(mesh.emptyDirection);
            double missing =
                    measurable ? targetVolume - front.volume(mesh.emptyDirection) : -volumeBeyond(front, old.distance);
            if (measurable && Math.abs(missing) < VOLUME_TOLERANCE * Math.abs(targetVolume)) {
                break;
            }
            level += missing / front.area();
            front = level(distance, level);
        }
        front = finished(front);
        BodyVolumes.restoreShares(front, old);
        return front;
    }

    /** The volume between two fronts that lie close together, ∫ψ_old dA. */
    private static double volumeBeyond(Front front, FrontDistance old) {
        Foot foot = new Foot();

        double volume = 0;
        for (int triangle = 0; triangle < front.triangleCount(); triangle++) {

            volume += old.at(front.centroid(triangle), foot)
                    * front.areaVector(triangle).length();
        }
        return volume;
    }

    private Front level(DistanceField distance, double level) {
        return MarchingTetrahedra.extract(search, distance.cells, distance.points, level, !compat);
    }

    private Front finished(Front marched) {
        return smoothed(regularizes ? Regularizer.apply(marched, search) : marched);
    }

    Front smoothed(Front front) {
        smoother.smooth(front, search);
        return front;
    }
}

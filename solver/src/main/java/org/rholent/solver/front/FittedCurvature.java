package org.rholent.solver.front;

import java.util.stream.IntStream;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** Gives each cell the curvature of a {@link SurfaceFit} about its own nearest point of the front. */
final class FittedCurvature implements CurvatureModel {
    /** In cell sizes. A smaller patch feeds wrinkles that are too short for the flow to smooth. */
    private static final double RADIUS = 2.5;

    /** The sine of the angle between a face's normal and the line of its centres that counts as none. */
    private static final double ORTHOGONAL = 1e-8;

    private static final int LEAST_BLOCK = 256;

    /** Each block has work space of the front's size, so their number is limited. */
    private static final int MOST_BLOCKS = 64;

    private final FvMesh mesh;
    private final DistanceField distance;

    /** If not, the face gradient of alpha reaches beyond the cells in which alpha varies. */
    private final boolean orthogonal;

    FittedCurvature(MeshSearch search, DistanceField distance) {
        this.mesh = search.mesh;
        this.distance = distance;
        orthogonal = IntStream.range(0, mesh.internalFaces)
                .allMatch(face ->
                        mesh.offset(face).unit().without(mesh.normal(face)).length() < ORTHOGONAL);
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        double[] areas = SurfaceFit.vertexAreas(placed);
        Band band = distance.cellBand;
        mesh.workers.forEach(band.size, Math.max(LEAST_BLOCK, band.size / MOST_BLOCKS), (from, to) -> {
            SurfaceFit fit = new SurfaceFit(placed, areas);
            for (int i = from; i < to; i++) {
                int cell = band.members[i];
                if (cell < mesh.ownCells && (!orthogonal || mesh.variesAround(alpha, cell))) {
                    Vec3 foot = Vec3.at(mesh.centre, cell).minus(distance.offsets.at(cell));
                    fit.fit(foot, distance.nearestTriangle[cell], RADIUS * placed.search.size(cell));
                    curvature[cell] = fit.curvature();
                }
            }
        });
    }
}

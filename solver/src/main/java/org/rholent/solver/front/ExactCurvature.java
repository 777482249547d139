package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** The curvature of a given shape, whatever the front does. It tests the balance of forces on its own. */
record ExactCurvature(AnalyticSurface surface, MeshSearch search, DistanceField distance) implements CurvatureModel {

    static Factory read(Dictionary settings) {
        AnalyticSurface surface = AnalyticSurface.read(settings.dict("frontSurface"));
        return (search, distance, compat) -> new ExactCurvature(surface, search, distance);
    }

    @Override
    public void compute(Front front, int[] cellOfVertex, double[] curvature) {
        FvMesh mesh = search.mesh;
        mesh.workers.forEach(distance.cellBand.size, (from, to) -> {
            for (int i = from; i < to; i++) {
                int cell = distance.cellBand.members[i];
                curvature[cell] =
                        surface.curvature(search.periodicity.imageNear(Vec3.at(mesh.centre, cell), surface.centre()));
            }
        });
    }
}

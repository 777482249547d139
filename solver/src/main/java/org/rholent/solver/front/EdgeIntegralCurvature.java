package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/**
 * ∫κ n dA = ∮ t × n ds round each triangle, with the normal linear between those of the vertices (Tryggvason et al.,
 * J. Comput. Phys. 169, 2001). With exact normals it is exact on a sphere and on a cylinder.
 */
record EdgeIntegralCurvature(NormalCalculator calculator) implements FrontCurvature.Estimator {
    private static final int PER_BLOCK = 256;

    static EdgeIntegralCurvature read(Dictionary settings, OldSettings old) {
        return new EdgeIntegralCurvature(NormalCalculator.read(old.dict(settings, "normalCalculator"), old));
    }

    @Override
    public void integrate(PlacedFront placed, double[] areas, double[] integrals) {
        int[] triangles = placed.front.triangles;
        double[] normals = NormalCalculator.ofVertices(calculator, placed);
        placed.search.mesh.workers.forEach(integrals.length, PER_BLOCK, (from, to) -> {
            for (int triangle = from; triangle < to; triangle++) {
                // A constant adds nothing round a loop, so the first normal is taken off all three.
                int first = 3 * triangle;
                Vec3 base = Vec3.at(normals, triangles[first]);
                Vec3 second = Vec3.at(normals, triangles[first + 1]).minus(base);
                Vec3 third = Vec3.at(normals, triangles[first + 2]).minus(base);
                Vec3 loop = placed.behind(first)
                        .cross(second)
                        .minus(placed.ahead(first).cross(third));
                integrals[triangle] = 0.5 * loop.dot(Vec3.at(areas, triangle).unit());
            }
        });
    }
}

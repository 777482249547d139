package org.rholent.solver.front;

import java.util.function.ToDoubleBiFunction;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** A given curvature, whatever the front does. It tests the balance of forces on its own. */
record ExactCurvature(ToDoubleBiFunction<Periodicity, Vec3> formula, Band band) implements CurvatureModel {

    static Factory read(Dictionary settings, OldSettings old) {
        AnalyticSurface surface =
                AnalyticSurface.read(settings.dict("frontSurface"), old).draw(0);
        return of((periodicity, x) -> surface.curvature(periodicity.imageNear(x, surface.centre())));
    }

    static Factory constant(Dictionary settings) {
        double value = settings.scalar("value");
        return of((periodicity, x) -> value);
    }

    private static Factory of(ToDoubleBiFunction<Periodicity, Vec3> formula) {
        return (search, distance, compat) -> new ExactCurvature(formula, distance.cellBand);
    }

    @Override
    public void compute(PlacedFront placed, double[] alpha, double[] curvature) {
        FvMesh mesh = placed.search.mesh;
        mesh.workers.forEach(band.size, (from, to) -> {
            for (int i = from; i < to; i++) {
                int cell = band.members[i];
                curvature[cell] = formula.applyAsDouble(placed.search.periodicity, Vec3.at(mesh.centre, cell));
            }
        });
    }
}

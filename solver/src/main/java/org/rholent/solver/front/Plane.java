package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** The plane through a point, with a unit normal that points to positive distance. */
record Plane(Vec3 centre, Vec3 unitNormal) implements AnalyticSurface {

    static Plane read(Dictionary settings) {
        return new Plane(Vec3.of(settings.vector("referencePoint")), Entries.direction(settings, "normalVector"));
    }

    @Override
    public Vec3 nearest(Vec3 position) {
        return position.plus(-signedDistance(position), unitNormal);
    }

    @Override
    public double signedDistance(Vec3 position) {
        return position.minus(centre).dot(unitNormal);
    }

    @Override
    public Vec3 normal(Vec3 position) {
        return unitNormal;
    }

    @Override
    public double curvature(Vec3 position) {
        return 0;
    }
}

package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** A sphere, or with a unit {@code axis} the cylinder that is a circle in a 2D mesh. */
record Round(Vec3 centre, double radius, Vec3 axis) implements AnalyticSurface {

    static Round sphere(Dictionary settings, OldSettings old) {
        return read(settings, old, Vec3.ZERO);
    }

    static Round circle(Dictionary settings, OldSettings old) {
        return read(settings, old, Entries.direction(settings, "emptyDirection"));
    }

    private static Round read(Dictionary settings, OldSettings old, Vec3 axis) {
        double radius = Entries.positive(settings, "radius");
        return new Round(Vec3.of(settings.vector(old.key(settings, "centre"))), radius, axis);
    }

    @Override
    public Vec3 normal(Vec3 position) {
        return radial(position).unit();
    }

    @Override
    public Vec3 nearest(Vec3 position) {
        return position.plus(-signedDistance(position), radial(position).unit());
    }

    @Override
    public double signedDistance(Vec3 position) {
        return radial(position).length() - radius;
    }

    @Override
    public double curvature(Vec3 position) {
        return (axis.length() > 0 ? -1 : -2) / radius;
    }

    private Vec3 radial(Vec3 position) {
        return position.minus(centre).without(axis);
    }
}

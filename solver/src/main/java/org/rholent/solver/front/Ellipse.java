package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/**
 * The cylinder over an ellipse, along a coordinate axis. The ellipse is the equator of an ellipsoid that is longest along
 * that axis, so a point in the equator's plane has its nearest point on the equator.
 */
record Ellipse(Ellipsoid body, Vec3 axis) implements AnalyticSurface {

    static Ellipse read(Dictionary settings, OldSettings old) {
        Vec3 given = Entries.direction(settings, "emptyDirection");
        Vec3 axis = new Vec3(Math.abs(given.x()), Math.abs(given.y()), Math.abs(given.z()));
        if (axis.x() + axis.y() + axis.z() > 1) {
            throw settings.entry("emptyDirection").error("an ellipse must extend along x, y or z; give one of these");
        }
        Ellipse ellipse =
                of(Vec3.of(settings.vector(old.key(settings, "centre"))), Vec3.of(settings.vector("semiAxes")), axis);
        if (!(Ellipsoid.smallest(ellipse.body.semiAxes()) > 0)) {
            throw settings.entry("semiAxes").error("a semi-axis in the plane is not positive; make both positive");
        }
        return ellipse;
    }

    /** The semi-axis along {@code axis} does not count. */
    static Ellipse of(Vec3 centre, Vec3 semiAxes, Vec3 axis) {
        Vec3 inPlane = semiAxes.without(axis);
        return new Ellipse(new Ellipsoid(centre, inPlane.plus(2 * inPlane.length(), axis)), axis);
    }

    @Override
    public Vec3 centre() {
        return body.centre();
    }

    @Override
    public Vec3 nearest(Vec3 position) {
        Vec3 level = inEquator(position);
        return position.plus(body.nearest(level).minus(level).without(axis));
    }

    @Override
    public double signedDistance(Vec3 position) {
        return body.signedDistance(inEquator(position));
    }

    @Override
    public Vec3 normal(Vec3 position) {
        return body.normal(inEquator(position)).without(axis).unit();
    }

    /** κ = −p³/(a²b²), with p = x·n the distance of the tangent from the centre. */
    @Override
    public double curvature(Vec3 position) {
        double support = nearest(position).minus(centre()).dot(normal(position));
        Vec3 axes = body.semiAxes();
        double product = axes.x() * axes.y() * axes.z() / axes.dot(axis);
        return -support * support * support / (product * product);
    }

    private Vec3 inEquator(Vec3 position) {
        return centre().plus(position.minus(centre()).without(axis));
    }
}

package org.rholent.solver.flow;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** The velocity fields without divergence by which advection is tested. All but the rigid ones are for the unit box. */
@FunctionalInterface
interface SteadyField {
    Map<String, Function<Dictionary, SteadyField>> TYPES = new TreeMap<>(Map.of(
            "translation", SteadyField::translation,
            "rotation", SteadyField::rotation,
            "shear2D", settings -> SteadyField::vortex,
            "shear", SteadyField::vortexInPipe,
            "deformation2D", settings -> SteadyField::sixteenVortices,
            "deformation", settings -> SteadyField::deformation,
            "superman", settings -> SteadyField::superman));

    Vec3 at(Vec3 position);

    private static SteadyField translation(Dictionary settings) {
        Vec3 velocity = Vec3.of(settings.vector("V"));
        return position -> velocity;
    }

    /** U = V × (x − axisPoint), with V the angular velocity. */
    private static SteadyField rotation(Dictionary settings) {
        Vec3 spin = Vec3.of(settings.vector("V"));
        Vec3 axisPoint = Vec3.of(settings.vector("axisPoint"));
        return position -> spin.cross(position.minus(axisPoint));
    }

    /** One vortex, turning clockwise, of the stream function sin²(πx) sin²(πy)/π. */
    private static Vec3 vortex(Vec3 p) {
        return new Vec3(-bump(p.x()) * wave(p.y()), wave(p.x()) * bump(p.y()), 0);
    }

    /** The same with w = (1 − r/R)², where r is the distance from the axis through (x0, y0). */
    private static SteadyField vortexInPipe(Dictionary settings) {
        double radius = settings.has("R") ? TimeControls.positive(settings, "R") : 0.5;
        double x0 = settings.scalar("x0", 0.5);
        double y0 = settings.scalar("y0", 0.5);
        return p -> {
            double gap = 1 - Math.hypot(p.x() - x0, p.y() - y0) / radius;
            return vortex(p).plus(new Vec3(0, 0, gap * gap));
        };
    }

    private static Vec3 sixteenVortices(Vec3 p) {
        double x = 4 * PI * p.x();
        double y = 4 * PI * p.y();
        return new Vec3(-sin(x) * sin(y), -cos(x) * cos(y), 0);
    }

    /** Two vortices at right angles, in the planes xy and xz. */
    private static Vec3 deformation(Vec3 p) {
        double x = wave(p.x());
        double y = wave(p.y());
        double z = wave(p.z());
        return new Vec3(2 * bump(p.x()) * y * z, -x * bump(p.y()) * z, -x * y * bump(p.z()));
    }

    /** Draws a circle about the box's centre out into an S: U = ¼ (ξ + η³, −η − ξ³), with ξ = 4x − 2 and η = 4y − 2. */
    private static Vec3 superman(Vec3 p) {
        double xi = 4 * p.x() - 2;
        double eta = 4 * p.y() - 2;
        return new Vec3(xi + eta * eta * eta, -eta - xi * xi * xi, 0).times(0.25);
    }

    /** sin²(πs). */
    private static double bump(double s) {
        double sine = sin(PI * s);
        return sine * sine;
    }

    /** sin(2πs), which is the slope of {@link #bump} over π. */
    private static double wave(double s) {
        return sin(2 * PI * s);
    }
}

package org.rholent.solver.front;

import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/** The surface Σ (x_i/a_i)² = 1 about a centre, with its axes along those of the mesh. */
record Ellipsoid(Vec3 centre, Vec3 semiAxes) implements AnalyticSurface {
    private static final int MOST_ITERATIONS = 200;

    /** Positions are moved this far, relative to an axis, off the mirror planes, where the nearest point can be double. */
    private static final double OFF_PLANE = 1e-14;

    static Ellipsoid read(Dictionary settings, OldSettings old) {
        Vec3 semiAxes = Vec3.of(settings.vector("semiAxes"));
        if (!(smallest(semiAxes) > 0)) {
            throw settings.entry("semiAxes").error("the semi-axes are " + semiAxes + "; make all three positive");
        }
        return new Ellipsoid(Vec3.of(settings.vector(old.key(settings, "centre"))), semiAxes);
    }

    /**
     * The nearest point to y is x_i = a_i² y_i/(t + a_i²), where t is the largest root of Σ (a_i y_i/(t + a_i²))² = 1
     * (Eberly, Distance from a Point to an Ellipse, an Ellipsoid, or a Hyperellipsoid, 2013). That sum is convex and falls,
     * so Newton's method from the left cannot overshoot. The unknown is s = t + min a², which keeps its digits near the pole.
     */
    @Override
    public Vec3 nearest(Vec3 position) {
        double[] scaled = new double[3];
        double[] gap = new double[3];
        double s = 0;
        for (int i = 0; i < 3; i++) {
            double a = semiAxes.component(i);
            double y = position.minus(centre).component(i);
            scaled[i] = a * Math.copySign(Math.max(Math.abs(y), OFF_PLANE * a), y);
            gap[i] = a * a - smallest(semiAxes) * smallest(semiAxes);
            s = Math.max(s, Math.abs(scaled[i]) - gap[i]);
        }
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double excess = -1;
            double descent = 0;
            for (int i = 0; i < 3; i++) {
                double term = scaled[i] / (s + gap[i]);
                excess += term * term;
                descent += 2 * term * term / (s + gap[i]);
            }
            if (excess < 1e-15) {
                break;
            }
            s += excess / descent;
        }
        return centre.plus(new Vec3(
                semiAxes.x() * scaled[0] / (s + gap[0]),
                semiAxes.y() * scaled[1] / (s + gap[1]),
                semiAxes.z() * scaled[2] / (s + gap[2])));
    }

    @Override
    public double signedDistance(Vec3 position) {
        double distance = position.minus(nearest(position)).length();
        return perAxis(position.minus(centre)).length() < 1 ? -distance : distance;
    }

    @Override
    public Vec3 normal(Vec3 position) {
        return perAxis(perAxis(nearest(position).minus(centre))).unit();
    }

    /** −∇·(g/|g|) with g_i = x_i/a_i². */
    @Override
    public double curvature(Vec3 position) {
        Vec3 g = perAxis(perAxis(nearest(position).minus(centre)));
        Vec3 inverseAxes = perAxis(new Vec3(1, 1, 1));
        Vec3 bent = perAxis(g.unit());
        return (bent.dot(bent) - inverseAxes.dot(inverseAxes)) / g.length();
    }

    private Vec3 perAxis(Vec3 v) {
        return new Vec3(v.x() / semiAxes.x(), v.y() / semiAxes.y(), v.z() / semiAxes.z());
    }

    static double smallest(Vec3 v) {
        return Math.min(v.x(), Math.min(v.y(), v.z()));
    }
}

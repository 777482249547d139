package org.rholent.solver.front;

import java.util.SplittableRandom;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.fv.Vec3;

/**
 * Shapes whose every parameter is uniformly distributed within its perturbation about the given value. The {@code seed}
 * and the number of the draw decide the shape, so each program that reads the case finds the same one.
 */
final class RandomShapes {
    private RandomShapes() {}

    static AnalyticSurface.Family about(Round mean, Dictionary settings) {
        Vec3 shift = Vec3.of(settings.vector("centrePerturbation"));
        double growth = settings.scalar("radiusPerturbation");
        if (!(Math.abs(growth) < mean.radius())) {
            throw settings.entry("radiusPerturbation").error("the radius could vanish; perturb it by less than itself");
        }
        int seed = settings.label("seed", 0);
        return number -> {
            SplittableRandom random = generator(seed, number);
            Vec3 centre = perturbed(mean.centre(), shift, random);
            return new Round(centre, mean.radius() + growth * random.nextDouble(-1, 1), mean.axis());
        };
    }

    static AnalyticSurface.Family about(Ellipsoid mean, Dictionary settings) {
        return ellipsoids(mean, Vec3.ZERO, settings);
    }

    static AnalyticSurface.Family about(Ellipse mean, Dictionary settings) {
        return ellipsoids(mean.body(), mean.axis(), settings);
    }

    static AnalyticSurface.Family about(Plane mean, Dictionary settings) {
        Vec3 shift = Vec3.of(settings.vector("referencePointPerturbation"));
        Vec3 tilt = Vec3.of(settings.vector("normalVectorPerturbation"));
        int seed = settings.label("seed", 0);
        return number -> {
            SplittableRandom random = generator(seed, number);
            Vec3 point = perturbed(mean.centre(), shift, random);
            return new Plane(point, perturbed(mean.unitNormal(), tilt, random).unit());
        };
    }

    private static AnalyticSurface.Family ellipsoids(Ellipsoid mean, Vec3 axis, Dictionary settings) {
        Vec3 shift = Vec3.of(settings.vector("centrePerturbation"));
        Vec3 growth = Vec3.of(settings.vector("semiAxesPerturbation")).without(axis);
        for (int i = 0; i < 3; i++) {
            if (!(Math.abs(growth.component(i)) < mean.semiAxes().component(i))) {
                throw settings.entry("semiAxesPerturbation")
                        .error("a semi-axis could vanish; perturb each by less than itself");
            }
        }
        int seed = settings.label("seed", 0);
        return number -> {
            SplittableRandom random = generator(seed, number);
            Vec3 centre = perturbed(mean.centre(), shift, random);
            Vec3 semiAxes = perturbed(mean.semiAxes(), growth, random);
            return axis.length() > 0 ? Ellipse.of(centre, semiAxes, axis) : new Ellipsoid(centre, semiAxes);
        };
    }

    private static SplittableRandom generator(int seed, int number) {
        return new SplittableRandom(((long) seed << Integer.SIZE) + number);
    }

    private static Vec3 perturbed(Vec3 mean, Vec3 most, SplittableRandom random) {
        return mean.plus(new Vec3(
                most.x() * random.nextDouble(-1, 1),
                most.y() * random.nextDouble(-1, 1),
                most.z() * random.nextDouble(-1, 1)));
    }
}

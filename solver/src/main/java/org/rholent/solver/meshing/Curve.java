package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.List;

/** The shape of a block's edge. */
interface Curve {
    /** The sine below which three points count as being in line. */
    double IN_LINE = 1e-12;

    /** The point at a parameter from 0 to 1. */
    Vec at(double t);

    /**
     * With a and b the chords from the start and n = a × b, the centre is at (|a|² b − |b|² a) × n / 2|n|². As in
     * OpenFOAM, the arc sets off the short way towards the given point, and stops at the end even if that comes first.
     */
    static Curve arcThrough(Vec start, Vec between, Vec end) {
        Vec a = between.minus(start);
        Vec b = end.minus(start);
        Vec normal = a.cross(b);
        Vec centre = start.plus(
                b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal).over(2 * normal.dot(normal)));
        Vec spoke = start.minus(centre);
        boolean behind = spoke.unit().cross(between.minus(centre).unit()).dot(normal.unit()) < -IN_LINE;
        Vec axis = normal.unit().times(behind ? -1 : 1);
        double angle = spoke.angleTo(end.minus(centre), axis);
        double sweep = angle > 0 ? angle : angle + 2 * Math.PI;
        return t -> centre.plus(spoke.rotated(axis, t * sweep));
    }

    static Curve polyLine(List<Vec> knots) {
        return piecewise(knots, new double[][] {{0, 1, 0, 0}, {0, -1, 1, 0}}, 1);
    }

    /** The Catmull-Rom spline, which passes through its knots. */
    static Curve spline(List<Vec> knots) {
        return piecewise(knots, new double[][] {{0, 2, 0, 0}, {-1, 0, 1, 0}, {2, -5, 4, -1}, {-1, 3, -3, 1}}, 2);
    }

    /** The uniform cubic B-spline, which passes only through its first and last knots. */
    static Curve bSpline(List<Vec> knots) {
        return piecewise(knots, new double[][] {{1, 4, 1, 0}, {-3, 0, 3, 0}, {3, -6, 3, 0}, {-1, 3, -3, 1}}, 6);
    }

    /** De Casteljau's construction. */
    static Curve bezier(List<Vec> controls) {
        return t -> {
            Vec[] points = controls.toArray(new Vec[0]);
            for (int count = points.length - 1; count > 0; count--) {
                for (int i = 0; i < count; i++) {
                    points[i] = points[i].towards(points[i + 1], t);
                }
            }
            return points[0];
        };
    }

    /**
     * Piece i is (1 u u² u³) · basis · (P_(i−1) P_i P_(i+1) P_(i+2)) / divisor, and takes a share of the parameter in
     * proportion to its chord. The knots beyond the ends are mirror images.
     */
    private static Curve piecewise(List<Vec> knots, double[][] basis, double divisor) {
        int pieces = knots.size() - 1;
        Vec[] padded = new Vec[pieces + 3];
        Arrays.setAll(padded, i -> knots.get(Math.max(0, Math.min(pieces, i - 1))));
        padded[0] = knots.get(1).towards(knots.get(0), 2);
        padded[pieces + 2] = knots.get(pieces - 1).towards(knots.get(pieces), 2);
        double[] reach = new double[pieces + 1];
        for (int i = 0; i < pieces; i++) {
            reach[i + 1] = reach[i] + knots.get(i).distanceTo(knots.get(i + 1));
        }
        return t -> {
            double distance = t * reach[pieces];
            int piece = 0;
            while (piece < pieces - 1 && reach[piece + 1] < distance) {
                piece++;
            }
            double chord = reach[piece + 1] - reach[piece];
            double u = chord > 0 ? (distance - reach[piece]) / chord : 0;
            Vec point = Vec.ZERO;
            for (int power = basis.length - 1; power >= 0; power--) {
                point = point.times(u);
                for (int k = 0; k < 4; k++) {
                    point = point.plus(padded[piece + k].times(basis[power][k]));
                }
            }
            return point.over(divisor);
        };
    }
}

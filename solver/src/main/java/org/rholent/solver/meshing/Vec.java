package org.rholent.solver.meshing;

import org.rholent.io.Numbers;

/**
 * A point or a direction in space. The solver's {@code Vec3} is no substitute: its {@code unit} multiplies by the
 * reciprocal, which rounds differently and would change the last bits of points on curved edges.
 */
record Vec(double x, double y, double z) {
    static final Vec ZERO = new Vec(0, 0, 0);

    static Vec of(double[] xyz) {
        return at(xyz, 0);
    }

    /** One vector of an interleaved array. */
    static Vec at(double[] vectors, int index) {
        return new Vec(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    void store(double[] vectors, int index) {
        vectors[3 * index] = x;
        vectors[3 * index + 1] = y;
        vectors[3 * index + 2] = z;
    }

    double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    Vec over(double divisor) {
        return new Vec(x / divisor, y / divisor, z / divisor);
    }

    /** The point that lies the given fraction of the way to another. */
    Vec towards(Vec other, double fraction) {
        return plus(other.minus(this).times(fraction));
    }

    double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    double distanceTo(Vec other) {
        return minus(other).length();
    }

    /** The size of each component. */
    Vec abs() {
        return new Vec(Math.abs(x), Math.abs(y), Math.abs(z));
    }

    Vec unit() {
        return over(length());
    }

    /** What is left without the component along a unit vector. */
    Vec across(Vec axis) {
        return minus(axis.times(dot(axis)));
    }

    /** Rodrigues' rotation about a unit vector k: v cos θ + k × v sin θ + k (k · v)(1 − cos θ). */
    Vec rotated(Vec axis, double angle) {
        Vec radial = across(axis);
        return minus(radial)
                .plus(radial.times(Math.cos(angle)))
                .plus(axis.cross(this).times(Math.sin(angle)));
    }

    /** The angle of the turn about a unit vector that brings this vector in line with another, from −π to π. */
    double angleTo(Vec other, Vec axis) {
        return Math.atan2(cross(other).dot(axis), across(axis).dot(other.across(axis)));
    }

    /** In OpenFOAM's notation, to six digits. */
    @Override
    public String toString() {
        return "(" + Numbers.general(x, 6) + " " + Numbers.general(y, 6) + " " + Numbers.general(z, 6) + ")";
    }
}

package org.rholent.solver.fv;

import org.rholent.io.Numbers;

/** A vector, for geometry outside the mesh-wide kernels, which work on flat arrays. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);

    /** Entry {@code index} of an array of interleaved vectors. */
    public static Vec3 at(double[] vectors, int index) {
        return new Vec3(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    public static Vec3 of(double[] components) {
        return at(components, 0);
    }

    public void store(double[] vectors, int index) {
        vectors[3 * index] = x;
        vectors[3 * index + 1] = y;
        vectors[3 * index + 2] = z;
    }

    public void addTo(double[] vectors, int index) {
        vectors[3 * index] += x;
        vectors[3 * index + 1] += y;
        vectors[3 * index + 2] += z;
    }

    public double component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** This plus {@code factor} times {@code other}. */
    public Vec3 plus(double factor, Vec3 other) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(factor * x, factor * y, factor * z);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** The unit vector in this direction; zero stays zero. */
    public Vec3 unit() {
        double length = length();
        return times(length > 0 ? 1 / length : 0);
    }

    /** What is left without the part along a unit vector. */
    public Vec3 without(Vec3 unit) {
        return plus(-dot(unit), unit);
    }

    @Override
    public String toString() {
        return "(" + Numbers.general(x, 6) + " " + Numbers.general(y, 6) + " " + Numbers.general(z, 6) + ")";
    }
}

package org.rholent.convert.geometry;

/** A point or direction in space. */
public record Vec(double x, double y, double z) {
    public static final Vec ZERO = new Vec(0, 0, 0);

    /** One of an array's interleaved vectors. */
    public static Vec at(double[] vectors, int index) {
        return new Vec(vectors[3 * index], vectors[3 * index + 1], vectors[3 * index + 2]);
    }

    /** The unit vector along x, y or z, for 0, 1 or 2. */
    public static Vec axis(int axis) {
        return new Vec(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec plus(Vec other) {
        return new Vec(x + other.x, y + other.y, z + other.z);
    }

    public Vec minus(Vec other) {
        return new Vec(x - other.x, y - other.y, z - other.z);
    }

    public Vec times(double factor) {
        return new Vec(factor * x, factor * y, factor * z);
    }

    /** The point this share of the way to another. */
    public Vec towards(Vec other, double share) {
        return plus(other.minus(this).times(share));
    }

    public double dot(Vec other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vec cross(Vec other) {
        return new Vec(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double squared() {
        return dot(this);
    }

    public double length() {
        return Math.sqrt(squared());
    }

    public Vec unit() {
        return times(1 / length());
    }
}

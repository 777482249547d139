package org.rholent.solver.meshing;

/** A box along the axes, its surface included. */
record Box(Vec min, Vec max) {
    static final Box EMPTY =
            new Box(new Vec(1, 1, 1).times(Double.POSITIVE_INFINITY), new Vec(1, 1, 1).times(Double.NEGATIVE_INFINITY));

    /** The least box around some points of an interleaved array. */
    static Box around(double[] points, int... which) {
        Box box = EMPTY;
        for (int point : which) {
            box = box.with(Vec.at(points, point));
        }
        return box;
    }

    Box with(Vec p) {
        return new Box(
                new Vec(Math.min(min.x(), p.x()), Math.min(min.y(), p.y()), Math.min(min.z(), p.z())),
                new Vec(Math.max(max.x(), p.x()), Math.max(max.y(), p.y()), Math.max(max.z(), p.z())));
    }

    Box grown(double margin) {
        Vec step = new Vec(margin, margin, margin);
        return new Box(min.minus(step), max.plus(step));
    }

    boolean contains(Vec point) {
        return overlaps(new Box(point, point));
    }

    boolean overlaps(Box other) {
        for (int axis = 0; axis < 3; axis++) {
            if (other.max.component(axis) < min.component(axis) || other.min.component(axis) > max.component(axis)) {
                return false;
            }
        }
        return true;
    }
}

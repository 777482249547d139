package org.rholent.solver.meshing;

/** A triangle in space. */
record Triangle(Vec a, Vec b, Vec c) {

    Box bounds() {
        return new Box(a, a).with(b).with(c);
    }

    /** Twice the area, along the normal. */
    Vec normal() {
        return b.minus(a).cross(c.minus(a));
    }

    /** Whether a segment meets it: the ends lie on either side, and the segment passes all edges in the same sense. */
    boolean meets(Vec from, Vec to) {
        double fromHeight = from.minus(a).dot(normal());
        double toHeight = to.minus(a).dot(normal());
        if (Math.signum(fromHeight) == Math.signum(toHeight)) {
            return false;
        }
        return surrounds(from, to.minus(from));
    }

    /** Whether the line through a point along a direction passes through it. */
    private boolean surrounds(Vec point, Vec direction) {
        double ab = direction.dot(a.minus(point).cross(b.minus(point)));
        double bc = direction.dot(b.minus(point).cross(c.minus(point)));
        double ca = direction.dot(c.minus(point).cross(a.minus(point)));
        return (ab >= 0 && bc >= 0 && ca >= 0) || (ab <= 0 && bc <= 0 && ca <= 0);
    }

    boolean meetsEdgeOf(Triangle other) {
        return meets(other.a, other.b) || meets(other.b, other.c) || meets(other.c, other.a);
    }

    double distanceTo(Vec point) {
        if (normal().length() > 0 && surrounds(point, normal())) {
            return Math.abs(point.minus(a).dot(normal().unit()));
        }
        return Math.min(distance(point, a, b), Math.min(distance(point, b, c), distance(point, c, a)));
    }

    private static double distance(Vec point, Vec from, Vec to) {
        Vec edge = to.minus(from);
        double along = edge.length() > 0 ? point.minus(from).dot(edge) / edge.dot(edge) : 0;
        return point.distanceTo(from.towards(to, Math.max(0, Math.min(1, along))));
    }
}

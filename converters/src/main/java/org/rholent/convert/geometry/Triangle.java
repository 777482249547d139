package org.rholent.convert.geometry;

import java.util.List;
import org.rholent.io.surface.TriSurface;

record Triangle(Vec a, Vec b, Vec c) {

    static Triangle of(TriSurface surface, int triangle) {
        int[] corners = surface.triangles();
        return new Triangle(
                Vec.at(surface.points(), corners[3 * triangle]),
                Vec.at(surface.points(), corners[3 * triangle + 1]),
                Vec.at(surface.points(), corners[3 * triangle + 2]));
    }

    List<Vec> corners() {
        return List.of(a, b, c);
    }

    Vec areaVector() {
        return b.minus(a).cross(c.minus(a)).times(0.5);
    }

    Vec centre() {
        return a.plus(b).plus(c).times(1.0 / 3);
    }

    /** The four triangles between the corners and the midpoints of the edges. */
    List<Triangle> quarters() {
        Vec ab = a.towards(b, 0.5);
        Vec bc = b.towards(c, 0.5);
        Vec ca = c.towards(a, 0.5);
        return List.of(
                new Triangle(a, ab, ca), new Triangle(ab, b, bc), new Triangle(ca, bc, c), new Triangle(ab, bc, ca));
    }

    /** To the plane where the point lies over the triangle, else to the nearest edge. */
    double squaredDistance(Vec point) {
        Vec normal = areaVector();
        if (isLeftOf(a, b, point, normal) && isLeftOf(b, c, point, normal) && isLeftOf(c, a, point, normal)) {
            double height = point.minus(a).dot(normal);
            return height * height / normal.squared();
        }
        return Math.min(toEdge(a, b, point), Math.min(toEdge(b, c, point), toEdge(c, a, point)));
    }

    private static boolean isLeftOf(Vec from, Vec to, Vec point, Vec normal) {
        return to.minus(from).cross(point.minus(from)).dot(normal) > 0;
    }

    private static double toEdge(Vec from, Vec to, Vec point) {
        Vec edge = to.minus(from);
        Vec offset = point.minus(from);
        double share = edge.squared() > 0 ? Math.max(0, Math.min(1, offset.dot(edge) / edge.squared())) : 0;
        return offset.minus(edge.times(share)).squared();
    }
}

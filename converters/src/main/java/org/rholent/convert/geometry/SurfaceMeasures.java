package org.rholent.convert.geometry;

import java.util.ArrayList;
import java.util.List;
import org.rholent.io.surface.TriSurface;

/**
 * The integrals of a surface.
 *
 * @param volume by the divergence theorem, Σ (x − centre)·S / 3; negative if the normals point inwards
 * @param centre the centroid of the area
 */
public record SurfaceMeasures(double area, double volume, Vec centre) {

    public static SurfaceMeasures of(TriSurface surface) {
        double area = 0;
        Vec moment = Vec.ZERO;
        for (int i = 0; i < surface.triangleCount(); i++) {
            Triangle triangle = Triangle.of(surface, i);
            area += triangle.areaVector().length();
            moment = moment.plus(triangle.centre().times(triangle.areaVector().length()));
        }
        Vec centre = area > 0 ? moment.times(1 / area) : Vec.ZERO;
        double volume = 0;
        for (int i = 0; i < surface.triangleCount(); i++) {
            Triangle triangle = Triangle.of(surface, i);
            volume += triangle.centre().minus(centre).dot(triangle.areaVector()) / 3;
        }
        return new SurfaceMeasures(area, volume, centre);
    }

    /** Where a plane cuts a surface: line segments, two points each. */
    public static List<Vec> section(TriSurface surface, Vec origin, Vec normal) {
        List<Vec> ends = new ArrayList<>();
        for (int i = 0; i < surface.triangleCount(); i++) {
            List<Vec> corners = Triangle.of(surface, i).corners();
            for (int corner = 0; corner < 3; corner++) {
                Vec from = corners.get(corner);
                Vec to = corners.get((corner + 1) % 3);
                double start = from.minus(origin).dot(normal);
                double end = to.minus(origin).dot(normal);
                if ((start < 0) != (end < 0)) {
                    ends.add(from.towards(to, start / (start - end)));
                }
            }
        }
        return ends;
    }
}

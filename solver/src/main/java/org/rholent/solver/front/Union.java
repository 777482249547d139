package org.rholent.solver.front;

import java.util.List;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.solver.fv.Vec3;

/** Several shapes as one; they may overlap. Each position belongs to the shape that it is deepest in, or nearest to. */
record Union(List<AnalyticSurface> parts) implements AnalyticSurface {

    static Family read(Dictionary settings, OldSettings old) {
        List<Family> families = settings.entries().stream()
                .filter(Entry::isDict)
                .map(entry -> AnalyticSurface.read(settings.dict(entry.key()), old))
                .toList();
        if (families.isEmpty()) {
            throw new InputException(
                    settings.location(),
                    "the union has no shapes; add some, such as 'first { type sphere; radius 1; centre (0 0 0); }'");
        }
        return number ->
                new Union(families.stream().map(family -> family.draw(number)).toList());
    }

    private AnalyticSurface partAt(Vec3 position) {
        AnalyticSurface nearest = parts.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (AnalyticSurface part : parts) {
            double distance = part.signedDistance(position);
            nearest = distance < least ? part : nearest;
            least = Math.min(least, distance);
        }
        return nearest;
    }

    @Override
    public Vec3 centre() {
        return parts.stream()
                .map(AnalyticSurface::centre)
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / parts.size());
    }

    @Override
    public Vec3 nearest(Vec3 position) {
        return partAt(position).nearest(position);
    }

    @Override
    public double signedDistance(Vec3 position) {
        return partAt(position).signedDistance(position);
    }

    @Override
    public Vec3 normal(Vec3 position) {
        return partAt(position).normal(position);
    }

    @Override
    public double curvature(Vec3 position) {
        return partAt(position).curvature(position);
    }
}

package org.rholent.solver.front;

import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;

/** The shape that {@code frontSurface} gives, if a case has that entry, and the exact values that follow from it. */
public final class GivenShape {
    private final FrontSettings settings;
    private final Periodicity periodicity;
    private @Nullable AnalyticSurface surface;

    GivenShape(FrontSettings settings, Periodicity periodicity) {
        this.settings = settings;
        this.periodicity = periodicity;
        draw(0);
    }

    /** The front that {@link TrackedInterface#startFromSurface()} gives, without the cost of all that tracks it. */
    public static Front triangulate(FvMesh mesh, FrontSettings settings, boolean compat) {
        MeshSearch search = new MeshSearch(mesh);
        AnalyticSurface surface = new GivenShape(settings, search.periodicity).required();
        Front front = new FrontBuilder(search, settings, compat).fromShape(surface);
        search.periodicity.wrap(front);
        return front;
    }

    /** Picks one of the shapes of a random {@code frontSurface}; a fixed one is the same for every number. */
    void draw(int number) {
        surface = settings.surface == null ? null : settings.surface.draw(number);
    }

    @Nullable
    AnalyticSurface ifGiven() {
        return surface;
    }

    AnalyticSurface required() {
        if (surface == null) {
            throw new InputException(
                    settings.surfaceLocation,
                    "there is no frontSurface to make the front from; add one, or supply constant/front.stl");
        }
        return surface;
    }

    public double signedDistance(Vec3 position) {
        return required().signedDistance(nearestImage(position));
    }

    /** Where the shape is nearest to a position. */
    public double curvature(Vec3 position) {
        return required().curvature(nearestImage(position));
    }

    private Vec3 nearestImage(Vec3 position) {
        return periodicity.imageNear(position, required().centre());
    }
}

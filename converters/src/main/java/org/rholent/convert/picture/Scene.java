package org.rholent.convert.picture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.geometry.Vec;
import org.rholent.io.surface.TriSurface;

/**
 * One picture.
 *
 * @param frontSection where the slice cuts the front: segments, two points each
 * @param least the corner of the mesh's bounding box with the least coordinates
 */
public record Scene(
        String caption,
        Slice slice,
        ColourScale scale,
        @Nullable TriSurface front,
        List<Vec> frontSection,
        Vec least,
        Vec greatest,
        Viewpoint viewpoint) {

    /** The values at the ends of the colour bar. */
    public record ColourScale(String label, double low, double high) {}

    /**
     * How the camera starts.
     *
     * @param eye the direction from the slice to the camera
     * @param flat whether the case is 2D, and so is seen straight on
     * @param zoom 1 shows the whole mesh; more closes in on the focus
     */
    public record Viewpoint(Vec eye, Vec up, boolean flat, double zoom, Vec focus) {}
}

package org.rholent.convert.picture;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.convert.geometry.SurfaceMeasures;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.picture.Scene.Viewpoint;
import org.rholent.io.Dimensions;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.surface.TriSurface;

/** Where a case is sliced, and from where it is seen. */
record Framing(int axis, double position, Viewpoint viewpoint) {

    /** Unless told otherwise: gravity points down, and the slice is the largest upright one through the front. */
    static Framing of(Path folder, PolyMesh mesh, @Nullable TriSurface front, Scenes.Settings settings) {
        double[] bounds = Tuples.bounds(mesh.points());
        Vec size = Vec.at(bounds, 1).minus(Vec.at(bounds, 0));
        Vec gravity = gravity(folder);
        int vertical = gravity.length() > 0 ? longest(gravity) : -1;
        int thin = thinAxis(mesh);
        int axis = settings.axis() != null
                ? settings.axis()
                : thin >= 0
                        ? thin
                        : IntStream.of(1, 2, 0)
                                .filter(other -> other != vertical)
                                .boxed()
                                .min(Comparator.comparingDouble(size::get))
                                .orElseThrow();
        Vec middle = Vec.at(bounds, 0).plus(size.times(0.5));
        Vec focus = front != null && front.triangleCount() > 0
                ? SurfaceMeasures.of(front).centre()
                : middle;
        Vec through = axis == thin ? middle : focus;
        Vec up = vertical >= 0 && vertical != axis
                ? Vec.axis(vertical).times(-Math.signum(gravity.get(vertical)))
                : Vec.axis(axis == 2 ? 1 : 2);
        // From −y, so that x runs to the right.
        Vec eye = Vec.axis(axis).times(axis == 1 ? -1 : 1);
        return new Framing(
                axis,
                settings.position() != null ? settings.position() : through.get(axis),
                new Viewpoint(eye, up, axis == thin, settings.zoom(), focus));
    }

    private static Vec gravity(Path folder) {
        FoamCase foamCase = FoamCase.open(folder);
        return foamCase.has("constant/g")
                ? Vec.at(foamCase.dictionary("constant/g").dimensionedVector("value", Dimensions.of(0, 1, -2, 0, 0)), 0)
                : Vec.ZERO;
    }

    /** The direction in which a 2D or axisymmetric mesh is one cell thick, or -1. */
    private static int thinAxis(PolyMesh mesh) {
        for (Patch patch : mesh.patches()) {
            if (patch.size() >= mesh.cellCount()
                    && (patch.type().equals("empty") || patch.type().equals("wedge"))) {
                int first = mesh.faceStart()[patch.start()];
                Vec a = Vec.at(mesh.points(), mesh.facePoints()[first]);
                Vec b = Vec.at(mesh.points(), mesh.facePoints()[first + 1]);
                Vec c = Vec.at(mesh.points(), mesh.facePoints()[first + 2]);
                return longest(b.minus(a).cross(c.minus(a)));
            }
        }
        return -1;
    }

    private static int longest(Vec vector) {
        return IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparingDouble(axis -> Math.abs(vector.get(axis))))
                .orElseThrow();
    }
}

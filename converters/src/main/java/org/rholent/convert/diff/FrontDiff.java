package org.rholent.convert.diff;

import java.nio.file.Path;
import java.util.Arrays;
import org.rholent.convert.Tuples;
import org.rholent.convert.diff.Finding.Errors;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.geometry.SurfaceDistance;
import org.rholent.convert.geometry.SurfaceMeasures;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.surface.Surfaces;
import org.rholent.io.Numbers;
import org.rholent.io.surface.TriSurface;

/**
 * Compares two surfaces. They may lie δ = atol + rtol × max|x| apart. Area and volume may differ by what a shift of δ
 * along the normals does to a sphere of the reference's area A: by 2Aδ/R, and by Aδ.
 */
final class FrontDiff {
    static final String NAME = "front";

    private FrontDiff() {}

    static void compare(Ledger ledger, Group group, Path candidateFile, Path referenceFile) {
        TriSurface candidate = Surfaces.read(candidateFile);
        TriSurface reference = Surfaces.read(referenceFile);
        String unusable = (flaw(candidate, "the candidate") + " " + flaw(reference, "the reference")).strip();
        if (!unusable.isEmpty()) {
            boolean bothEmpty = candidate.triangleCount() + reference.triangleCount() == 0;
            ledger.add(group.stated(Kind.FRONT, NAME, bothEmpty ? Verdict.SKIPPED : Verdict.FAIL, unusable));
            return;
        }
        double shift = ledger.limit(Tuples.reach(reference.points()), NAME);
        SurfaceDistance distance = SurfaceDistance.between(candidate, reference);
        Vec farthest = distance.hausdorff() > 1e-3 * shift ? distance.farthest() : null;
        Errors apart = new Errors(distance.mean(), distance.rms(), distance.hausdorff(), shift, "", farthest);
        String triangles = candidate.triangleCount() + " and " + reference.triangleCount() + " triangles";
        ledger.add(group.measured(Kind.FRONT, "front distance", apart, triangles));

        SurfaceMeasures a = SurfaceMeasures.of(candidate);
        SurfaceMeasures b = SurfaceMeasures.of(reference);
        double areaLimit = 2 * Math.sqrt(4 * Math.PI * b.area()) * shift;
        String turned =
                a.volume() * b.volume() < 0 && Math.abs(b.volume()) > b.area() * shift ? "; normals opposed" : "";
        ledger.add(measure(group, "front area", a.area(), b.area(), areaLimit, ""));
        ledger.add(
                measure(group, "front volume", Math.abs(a.volume()), Math.abs(b.volume()), b.area() * shift, turned));
        for (int axis = 0; ledger.settings.outlines() && axis < 3; axis++) {
            ledger.outlines.add(new Comparison.Outline(
                    group.name(),
                    axis,
                    SurfaceMeasures.section(candidate, b.centre(), Vec.axis(axis)),
                    SurfaceMeasures.section(reference, b.centre(), Vec.axis(axis))));
        }
    }

    private static String flaw(TriSurface surface, String side) {
        if (surface.triangleCount() == 0) {
            return side + " has no triangles.";
        }
        return Arrays.stream(surface.points()).allMatch(Double::isFinite) ? "" : side + " is not finite.";
    }

    private static Finding measure(Group group, String name, double a, double b, double limit, String remark) {
        String note = Numbers.general(a, 7) + " against " + Numbers.general(b, 7) + remark;
        return group.measured(Kind.FRONT, name, Errors.of(Math.abs(a - b), limit), note);
    }
}

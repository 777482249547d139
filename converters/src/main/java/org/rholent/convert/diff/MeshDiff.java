package org.rholent.convert.diff;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rholent.convert.Tuples;
import org.rholent.convert.diff.Finding.Errors;
import org.rholent.convert.diff.Finding.Group;
import org.rholent.convert.diff.Finding.Kind;
import org.rholent.convert.diff.Finding.Verdict;
import org.rholent.convert.geometry.Vec;
import org.rholent.convert.results.Domain;
import org.rholent.io.Numbers;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Compares two meshes, and finds the way from one to the other. */
final class MeshDiff {
    private static final String NAME = "mesh";

    private final Ledger ledger;
    private final Group group;
    private final Domain candidate;
    private final Domain reference;
    private final boolean alone;

    /** The meshes are compared alone, or for the sake of their fields. */
    MeshDiff(Ledger ledger, Group group, Domain candidate, Domain reference, boolean alone) {
        this.alone = alone;
        this.ledger = ledger;
        this.group = group;
        this.candidate = candidate;
        this.reference = reference;
    }

    /** Records one finding. Returns null if fields cannot be compared on these meshes. */
    @Nullable
    Transfer compare() {
        Renumbering match = Renumbering.identity(candidate, reference);
        Errors errors = match == null ? null : pointErrors(match);
        String note = "";
        if (errors == null || !errors.pass()) {
            Renumbering found = Renumbering.byGeometry(candidate, reference);
            if (found != null) {
                note = match == null || !Arrays.equals(match.points(), found.points()) ? "matched by geometry" : "";
                match = found;
                errors = pointErrors(found);
            }
        }
        String patches = patchDifferences();
        if (ledger.settings.interpolate() && patches.isEmpty() && (errors == null || !errors.pass())) {
            return interpolation();
        }
        if (!patches.isEmpty() || errors == null) {
            ledger.add(group.stated(Kind.MESH, NAME, Verdict.FAIL, patches.isEmpty() ? mismatch() : patches));
        } else {
            ledger.add(group.measured(Kind.MESH, NAME, errors, note));
        }
        return match;
    }

    private Errors pointErrors(Renumbering match) {
        double[] a = match.points();
        double[] b = reference.mesh().points();
        ErrorSums sums = new ErrorSums();
        int worst = 0;
        for (int point = 0; point < b.length / 3; point++) {
            worst = sums.add(Math.sqrt(Tuples.distanceSquared(a, point, b, point)), 1) ? point : worst;
        }
        return sums.result(
                ledger.settings.tolerances().meshLimit(Tuples.reach(b), NAME, alone),
                "point " + worst,
                b.length > 0 ? Vec.at(b, worst) : null);
    }

    private String patchDifferences() {
        List<String> a = describePatches(candidate.mesh());
        List<String> b = describePatches(reference.mesh());
        return a.equals(b) ? "" : "patches differ: " + without(a, b) + " against the reference's " + without(b, a);
    }

    private static List<String> describePatches(PolyMesh mesh) {
        return mesh.patches().stream()
                .filter(patch -> patch.size() > 0)
                .map(MeshDiff::describe)
                .sorted()
                .toList();
    }

    private static String describe(Patch patch) {
        return patch.name() + " (" + patch.type() + ")";
    }

    private static String without(List<String> all, List<String> others) {
        String rest = all.stream().filter(item -> !others.contains(item)).collect(Collectors.joining(", "));
        return rest.isEmpty() ? "none" : rest;
    }

    private String mismatch() {
        return "another mesh: " + sizes() + "; -interpolate compares fields across meshes";
    }

    private String sizes() {
        return candidate.mesh().cellCount() + " cells against the reference's "
                + reference.mesh().cellCount();
    }

    /** Two resolutions of a curved boundary differ, but their extents by less than half a cell of the coarser. */
    private @Nullable Transfer interpolation() {
        double[] a = Tuples.bounds(candidate.mesh().points());
        double[] b = Tuples.bounds(reference.mesh().points());
        double gap = 0;
        for (int i = 0; i < a.length; i++) {
            gap = Math.max(gap, Math.abs(a[i] - b[i]));
        }
        if (!(gap <= 0.5 * Math.max(largestCell(candidate), largestCell(reference)))) {
            String note = "another domain: the bounding boxes differ by " + Numbers.general(gap, 3);
            ledger.add(group.stated(Kind.MESH, NAME, Verdict.FAIL, note));
            return null;
        }
        ledger.add(group.stated(Kind.MESH, NAME, Verdict.PASS, "interpolated: " + sizes()));
        return new Interpolation(candidate, reference);
    }

    private static double largestCell(Domain domain) {
        return Math.cbrt(Arrays.stream(domain.geometry().cellVolumes()).max().orElse(0));
    }
}

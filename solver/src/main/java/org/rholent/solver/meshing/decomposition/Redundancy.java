package org.rholent.solver.meshing.decomposition;

import java.util.List;
import java.util.stream.IntStream;
import org.rholent.io.InputException;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;

/** Tells whether processor folders hold just what splitting the case would give again. */
public final class Redundancy {
    /** OpenFOAM rounds what it splits, by default to six digits. */
    private static final double ROUNDING = 1e-5;

    private final FoamCase foamCase;
    private final List<FoamCase> processors;

    /** Empty unless the processors' meshes are parts of the case's as it is now. */
    private final List<ProcessorMesh> parts;

    public Redundancy(FoamCase foamCase) {
        this.foamCase = foamCase;
        processors = foamCase.processors();
        parts = fittingParts(foamCase);
    }

    private static List<ProcessorMesh> fittingParts(FoamCase foamCase) {
        try {
            List<ProcessorMesh> parts = ProcessorMesh.readAll(foamCase);
            double[] points = foamCase.mesh().points();
            return parts.stream().allMatch(part -> agree(part.mesh.points(), FieldParts.gather(points, 3, part.points)))
                    ? parts
                    : List.of();
        } catch (InputException anotherMesh) {
            return List.of();
        }
    }

    public boolean ofMesh() {
        return !parts.isEmpty();
    }

    /** Whether the case has this time too, with every field that the processors have, and with the same values. */
    public boolean ofTime(String name) {
        if (!ofMesh() || !foamCase.has(name)) {
            return false;
        }
        try {
            FieldParts fields = new FieldParts(foamCase.mesh(), parts);
            for (String field : processors.get(0).time(name).fieldNames()) {
                Field whole = foamCase.time(name).field(field);
                for (int rank = 0; rank < parts.size(); rank++) {
                    if (!agree(processors.get(rank).time(name).field(field), fields.split(whole, rank))) {
                        return false;
                    }
                }
            }
            return true;
        } catch (InputException missingOrUnreadable) {
            return false;
        }
    }

    private static boolean agree(Field stored, Field split) {
        return agree(stored.values(), split.values())
                && stored.patches().size() == split.patches().size()
                && IntStream.range(0, split.patches().size())
                        .allMatch(patch -> agree(
                                stored.patches().get(patch), split.patches().get(patch)));
    }

    private static boolean agree(PatchField stored, PatchField split) {
        return split.type().startsWith("processor")
                || (stored.type().equals(split.type())
                        && split.lists().entrySet().stream()
                                .allMatch(list -> agree(
                                        stored.lists().getOrDefault(list.getKey(), list.getValue()), list.getValue())));
    }

    private static boolean agree(double[] a, double[] b) {
        return a.length == b.length
                && IntStream.range(0, a.length)
                        .allMatch(i -> a[i] == b[i] || Math.abs(a[i] - b[i]) <= ROUNDING * Math.abs(b[i]));
    }
}

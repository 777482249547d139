package org.rholent.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Entry;
import org.rholent.io.field.Field.Support;
import org.rholent.io.internal.SourceLoader;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Makes a field from its file's entries. */
final class FieldReader {
    /** Entries of a condition that always have the field's own rank. */
    static final Set<String> OF_FIELD_RANK =
            Set.of("value", "gradient", "refValue", "refGradient", "inletValue", "outletValue");

    private final Dictionary file;
    private final PolyMesh mesh;
    private final Consumer<InputException> problems;
    private final FieldClass type;

    FieldReader(Dictionary file, PolyMesh mesh, Consumer<InputException> problems) {
        this.file = file;
        this.mesh = mesh;
        this.problems = problems;
        if (!file.header().has("class")) {
            throw new InputException(
                    file.location(),
                    "a field needs a header with its class; add FoamFile { class volScalarField; } or the like");
        }
        this.type = file.header().choice("class", "class of field", FieldClass.BY_NAME);
    }

    Field read() {
        Dimensions dimensions = Dimensions.NONE;
        double[] values = {};
        try {
            dimensions = file.entry("dimensions").value().dimensions();
        } catch (InputException problem) {
            problems.accept(problem);
        }
        try {
            values = shifted(internalValues(dimensions));
        } catch (InputException problem) {
            problems.accept(problem);
        }
        List<PatchField> patches = type.internalOnly() ? List.of() : patches(dimensions);
        String name = SourceLoader.plainName(file.location().file());
        Field field = new Field(name, type.support(), type.rank(), dimensions, values, patches);
        return file.has("oriented") && file.entry("oriented").text().equals("oriented") ? field.asOriented() : field;
    }

    /** Reads the field, and then looks for what OpenFOAM refuses only when it builds the conditions. */
    void check() {
        Map<String, Patch> byName = new LinkedHashMap<>();
        mesh.patches().forEach(patch -> byName.put(patch.name(), patch));
        for (PatchField condition : read().patches()) {
            Patch patch = byName.get(condition.patch());
            if (patch != null && !fits(condition, patch)) {
                problems.accept(new InputException(
                        condition.location(),
                        "patch '" + patch.name() + "' is of type " + patch.type()
                                + " in the mesh, which does not go with " + condition.type()
                                + "; give both the same type"));
            }
        }
    }

    private static boolean fits(PatchField condition, Patch patch) {
        if (condition.type().equals(patch.type())
                || patch.type().equals(condition.properties().get("patchType"))) {
            return true;
        }
        // Many conditions, such as fan and fixedJump, are built on the coupled types.
        boolean coupled = patch.type().toLowerCase(Locale.ROOT).contains("cyclic")
                || patch.type().equals("overset");
        boolean plain =
                Set.of("fixedValue", "zeroGradient", "noSlip", "slip", "empty").contains(condition.type());
        if (coupled) {
            return !plain;
        }
        return !PatchMatcher.CONSTRAINTS.contains(patch.type()) && !PatchMatcher.CONSTRAINTS.contains(condition.type());
    }

    private double[] internalValues(Dimensions dimensions) {
        Entry entry = file.entry(type.internalOnly() ? "value" : "internalField");
        int components = type.rank().components();
        return switch (type.support()) {
            case CELL -> FieldValues.read(entry, components, mesh.cellCount(), "cells", dimensions);
            case FACE -> FieldValues.read(entry, components, mesh.internalFaceCount(), "internal faces", dimensions);
            case POINT -> FieldValues.read(entry, components, mesh.pointCount(), "points", dimensions);
        };
    }

    /** Adds {@code referenceLevel}, as OpenFOAM does when it reads. */
    private double[] shifted(double[] values) {
        if (file.has("referenceLevel")) {
            double[] level = FieldValues.item(
                    file.entry("referenceLevel").value(), type.rank().components());
            for (int i = 0; i < values.length; i++) {
                values[i] += level[i % level.length];
            }
        }
        return values;
    }

    private List<PatchField> patches(Dimensions dimensions) {
        Dictionary boundary = file.dict("boundaryField");
        PatchMatcher matcher = new PatchMatcher(boundary);
        List<PatchField> patches = new ArrayList<>();
        for (Patch patch : mesh.patches()) {
            try {
                Dictionary entries = matcher.find(patch);
                if (entries == null && !patch.type().equals("empty")) {
                    throw missing(boundary, patch);
                }
                patches.add(
                        entries == null
                                ? new PatchField(patch.name(), "empty", Map.of(), Map.of())
                                : condition(patch, entries, dimensions));
            } catch (InputException problem) {
                problems.accept(problem);
            }
        }
        return patches;
    }

    private InputException missing(Dictionary boundary, Patch patch) {
        List<String> strangers =
                new ArrayList<>(boundary.entries().stream().map(Entry::key).toList());
        strangers.removeAll(Set.copyOf(mesh.patches().stream().map(Patch::name).toList()));
        String nearest = Spelling.nearest(patch.name(), strangers);
        return new InputException(
                boundary.location(),
                "boundaryField has no entry for the mesh's patch '" + patch.name() + "'; add one"
                        + (nearest == null ? "" : ", or correct the spelling of '" + nearest + "'"));
    }

    private PatchField condition(Patch patch, Dictionary entries, Dimensions dimensions) {
        String conditionType = entries.word("type");
        Map<String, double[]> lists = new LinkedHashMap<>();
        Map<String, String> properties = new LinkedHashMap<>();
        for (Entry entry : entries.entries()) {
            boolean ownRank = OF_FIELD_RANK.contains(entry.key()) && !entry.isDict();
            int components = FieldValues.components(entry, type.rank().components());
            if (components > 0 || (ownRank && entry.key().equals("value"))) {
                if (patch.type().equals("empty")) {
                    continue;
                }
                boolean isValue = entry.key().equals("value");
                String items =
                        (type.support() == Support.POINT ? "points" : "faces") + " in patch '" + patch.name() + "'";
                double[] values = FieldValues.read(
                        entry,
                        ownRank ? type.rank().components() : components,
                        size(patch),
                        items,
                        isValue ? dimensions : null);
                lists.put(entry.key(), isValue ? shifted(values) : values);
            } else if (!entry.key().equals("type")) {
                properties.put(entry.key(), entry.text());
            }
        }
        return new PatchField(patch.name(), conditionType, lists, properties, entries);
    }

    private int size(Patch patch) {
        if (type.support() != Support.POINT) {
            return patch.size();
        }
        int[] start = mesh.faceStart();
        int[] points = Arrays.copyOfRange(mesh.facePoints(), start[patch.start()], start[patch.end()]);
        Arrays.sort(points);
        int distinct = 0;
        for (int i = 0; i < points.length; i++) {
            distinct += i == 0 || points[i] != points[i - 1] ? 1 : 0;
        }
        return distinct;
    }
}

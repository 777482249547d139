package org.rholent.solver.meshing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rholent.io.InputException;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.io.mesh.Zone;

/** Carries zones and fields over to a refined mesh: each cell, face and point takes what its parent had. */
record Inheritance(PolyMesh old, HexRefinement refinement) {

    Zone zone(Zone zone) {
        if (zone.kind() == Zone.Kind.POINT) {
            return zone;
        }
        BitSet members = SetStore.bits(zone.labels());
        int[] parents = zone.kind() == Zone.Kind.CELL ? refinement.parentCells() : refinement.parentFaces();
        int[] labels = Selector.where(parents.length, i -> parents[i] >= 0 && members.get(parents[i])).stream()
                .toArray();
        if (zone.kind() == Zone.Kind.CELL) {
            return new Zone(zone.name(), zone.kind(), labels);
        }
        BitSet wasFlipped = new BitSet();
        for (int i = 0; i < zone.labels().length; i++) {
            wasFlipped.set(zone.labels()[i], zone.flipped()[i]);
        }
        boolean[] flipped = new boolean[labels.length];
        for (int i = 0; i < labels.length; i++) {
            int parent = parents[labels[i]];
            boolean turned = refinement.parentCells()[refined().owner()[labels[i]]] != old.owner()[parent];
            flipped[i] = wasFlipped.get(parent) != turned;
        }
        return new Zone(zone.name(), zone.kind(), labels, flipped);
    }

    Field field(Field field, Path file) {
        int size = field.rank().components();
        double[] values =
                switch (field.support()) {
                    case CELL -> pick(field.values(), size, refinement.parentCells());
                    case POINT -> pick(field.values(), size, refinement.parentPoints());
                    case FACE -> new double[size * refined().internalFaceCount()];
                };
        List<PatchField> patches = new ArrayList<>();
        for (int index = 0; index < field.patches().size(); index++) {
            patches.add(condition(field, index, file));
        }
        if (field.support() == Field.Support.FACE) {
            requireZero(field.values(), file);
        }
        Field mapped = new Field(field.name(), field.support(), field.rank(), field.dimensions(), values, patches);
        return field.oriented() ? mapped.asOriented() : mapped;
    }

    private PatchField condition(Field field, int index, Path file) {
        PatchField condition = field.patches().get(index);
        Patch before = old.patches().get(index);
        Patch after = refined().patches().get(index);
        Map<String, double[]> lists = new LinkedHashMap<>();
        condition.lists().forEach((key, list) -> {
            if (field.support() == Field.Support.FACE) {
                requireZero(list, file);
            }
            int[] parents = field.support() == Field.Support.POINT
                    ? pointParents(before, after)
                    : Arrays.stream(refinement.parentFaces(), after.start(), after.end())
                            .map(face -> face - before.start())
                            .toArray();
            int count = field.support() == Field.Support.POINT ? points(old, before).length : before.size();
            lists.put(key, list.length == 0 ? list : pick(list, list.length / count, parents));
        });
        return new PatchField(condition.patch(), condition.type(), lists, condition.properties());
    }

    /** A patch's points are counted in the order in which its faces first use them. */
    private static int[] points(PolyMesh mesh, Patch patch) {
        return Arrays.stream(mesh.facePoints(), mesh.faceStart()[patch.start()], mesh.faceStart()[patch.end()])
                .distinct()
                .toArray();
    }

    private int[] pointParents(Patch before, Patch after) {
        int[] places = new int[old.pointCount()];
        int[] oldPoints = points(old, before);
        for (int place = 0; place < oldPoints.length; place++) {
            places[oldPoints[place]] = place;
        }
        return Arrays.stream(points(refined(), after))
                .map(point -> places[refinement.parentPoints()[point]])
                .toArray();
    }

    private static void requireZero(double[] values, Path file) {
        if (Arrays.stream(values).anyMatch(value -> value != 0)) {
            throw new InputException(
                    file, "a field on faces cannot be carried over to the refined mesh; move the file away first");
        }
    }

    private static double[] pick(double[] values, int size, int[] parents) {
        double[] picked = new double[size * parents.length];
        Arrays.setAll(picked, i -> values[size * parents[i / size] + i % size]);
        return picked;
    }

    private PolyMesh refined() {
        return refinement.refined().mesh();
    }
}

package org.rholent.solver.subdomain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Parcel;
import org.rholent.solver.parallel.RemoteHalo;

/**
 * Carries fields between a stored part and the mesh with its overlap. The overlap gets its cells' values and its patch
 * faces' entries. Its other faces and points stay zero, as nothing reads them.
 */
final class FieldTransfer {
    final PolyMesh stored;

    private final PolyMesh mesh;
    private final int wholePatches;
    private final boolean[] turned;

    /** By stored face and point: the same in the mesh. */
    private final int[] faceOf;

    private final int[] pointOf;
    private final RemoteHalo halo;

    FieldTransfer(StoredPart part, PolyMesh mesh, int[] faceOf, int[] pointOf, RemoteHalo halo) {
        this.mesh = mesh;
        this.faceOf = faceOf;
        this.pointOf = pointOf;
        this.halo = halo;
        stored = part.mesh;
        wholePatches = part.patches.size();
        turned = part.turned;
    }

    Field extend(Field field) {
        int components = field.rank().components();
        List<Map<String, double[]>> lists = new ArrayList<>();
        for (int index = 0; index < wholePatches; index++) {
            lists.add(extendLists(
                    index,
                    field.patches().isEmpty()
                            ? Map.of()
                            : field.patches().get(index).lists()));
        }
        double[] values =
                switch (field.support()) {
                    case CELL -> extendCells(field.values(), components, lists);
                    case FACE -> extendFaces(field, lists);
                    case POINT -> {
                        double[] all = new double[components * mesh.pointCount()];
                        RemoteHalo.unpack(field.values(), components, pointOf, all);
                        yield all;
                    }
                };
        List<PatchField> patches = new ArrayList<>();
        if (!field.patches().isEmpty()) {
            for (int index = 0; index < wholePatches; index++) {
                patches.add(field.patches().get(index).withLists(lists.get(index)));
            }
            patches.add(new PatchField(Subdomain.RIM, "zeroGradient", Map.of(), Map.of()));
        }
        return like(field, values, patches);
    }

    private Map<String, double[]> extendLists(int index, Map<String, double[]> given) {
        int[] places = placesInPatch(index);
        Map<String, double[]> lists = new LinkedHashMap<>();
        given.forEach((key, list) -> {
            int components = places.length == 0 ? 0 : list.length / places.length;
            double[] extended =
                    new double[components * mesh.patches().get(index).size()];
            RemoteHalo.unpack(list, components, places, extended);
            lists.put(key, extended);
        });
        return lists;
    }

    /** For each stored face of a patch, its place in the mesh's patch. */
    private int[] placesInPatch(int index) {
        Patch patch = stored.patches().get(index);
        int start = mesh.patches().get(index).start();
        return Arrays.stream(faceOf, patch.start(), patch.end())
                .map(face -> face - start)
                .toArray();
    }

    private double[] extendCells(double[] own, int components, List<Map<String, double[]>> lists) {
        double[] values = Arrays.copyOf(own, components * mesh.cellCount());
        halo.below(mesh.cellCount()).exchange(values, components);
        double[][] messages = new double[halo.communicator.size()][0];
        for (int i = 0; i < halo.neighbours.length; i++) {
            messages[halo.neighbours[i]] = listsAt(halo.sent[i], lists);
        }
        double[][] arrived = halo.communicator.deliver(messages);
        for (int i = 0; i < halo.neighbours.length; i++) {
            takeLists(new Parcel(arrived[halo.neighbours[i]]), halo.received[i], lists);
        }
        return values;
    }

    private double[] listsAt(int[] slots, List<Map<String, double[]>> lists) {
        Parcel parcel = new Parcel();
        for (int index = 0; index < wholePatches; index++) {
            int[] places = placesOfSlots(slots, index);
            for (Map.Entry<String, double[]> list : lists.get(index).entrySet()) {
                if (places.length > 0) {
                    int components =
                            list.getValue().length / mesh.patches().get(index).size();
                    double[] chosen = new double[components * places.length];
                    RemoteHalo.pack(list.getValue(), components, places, chosen);
                    parcel.put(new int[] {index, components});
                    parcel.put(list.getKey());
                    parcel.put(chosen);
                }
            }
        }
        return parcel.message();
    }

    private void takeLists(Parcel parcel, int[] slots, List<Map<String, double[]>> lists) {
        while (parcel.hasMore()) {
            int[] patchAndComponents = parcel.ints();
            int index = patchAndComponents[0];
            int length = patchAndComponents[1] * mesh.patches().get(index).size();
            String key = parcel.text();
            double[] list = Arrays.copyOf(lists.get(index).getOrDefault(key, new double[0]), length);
            RemoteHalo.unpack(parcel.doubles(), patchAndComponents[1], placesOfSlots(slots, index), list);
            lists.get(index).put(key, list);
        }
    }

    private int[] placesOfSlots(int[] slots, int index) {
        Patch patch = mesh.patches().get(index);
        int firstSlot = mesh.cellCount() + patch.start() - mesh.internalFaceCount();
        return Arrays.stream(slots)
                .map(slot -> slot - firstSlot)
                .filter(place -> place >= 0 && place < patch.size())
                .toArray();
    }

    /** A face field is taken for a flux, whose sign turns with the face. */
    private double[] extendFaces(Field field, List<Map<String, double[]>> lists) {
        int components = field.rank().components();
        double[] storedFaces = onAllFaces(field, stored);
        turnFaces(storedFaces, components);
        double[] all = new double[components * mesh.faceCount()];
        RemoteHalo.unpack(storedFaces, components, faceOf, all);
        for (int index = 0; index < wholePatches; index++) {
            Patch patch = mesh.patches().get(index);
            if (lists.get(index).containsKey("value") && !patch.type().equals("empty")) {
                lists.get(index)
                        .put("value", Arrays.copyOfRange(all, components * patch.start(), components * patch.end()));
            }
        }
        return Arrays.copyOf(all, components * mesh.internalFaceCount());
    }

    private static double[] onAllFaces(Field field, PolyMesh mesh) {
        int components = field.rank().components();
        double[] all = Arrays.copyOf(field.values(), components * mesh.faceCount());
        for (int index = 0; index < field.patches().size(); index++) {
            double[] value = field.patches().get(index).value();
            if (value != null) {
                System.arraycopy(
                        value, 0, all, components * mesh.patches().get(index).start(), value.length);
            }
        }
        return all;
    }

    private void turnFaces(double[] byStoredFace, int components) {
        for (int k = 0; k < byStoredFace.length; k++) {
            byStoredFace[k] = turned[k / components] ? -byStoredFace[k] : byStoredFace[k];
        }
    }

    Field restrict(Field field) {
        int components = field.rank().components();
        double[] byFace = new double[field.support() == Field.Support.FACE ? components * faceOf.length : 0];
        double[] values =
                switch (field.support()) {
                    case CELL -> Arrays.copyOf(field.values(), components * stored.cellCount());
                    case FACE -> {
                        RemoteHalo.pack(onAllFaces(field, mesh), components, faceOf, byFace);
                        turnFaces(byFace, components);
                        yield Arrays.copyOf(byFace, components * stored.internalFaceCount());
                    }
                    case POINT -> selected(field.values(), components, pointOf);
                };
        List<PatchField> patches = new ArrayList<>();
        for (int index = 0; index < wholePatches; index++) {
            patches.add(restrict(field.patches().get(index), index));
        }
        for (Patch patch :
                stored.patches().subList(wholePatches, stored.patches().size())) {
            Map<String, double[]> lists =
                    switch (field.support()) {
                        case CELL -> Map.of("value", selected(field.values(), components, cellsBeyond(patch)));
                        case FACE ->
                            Map.of(
                                    "value",
                                    Arrays.copyOfRange(byFace, components * patch.start(), components * patch.end()));
                        case POINT -> Map.of();
                    };
            patches.add(new PatchField(patch.name(), patch.type(), lists, Map.of()));
        }
        return like(field, values, patches);
    }

    private PatchField restrict(PatchField patchField, int index) {
        int size = mesh.patches().get(index).size();
        Map<String, double[]> lists = new LinkedHashMap<>();
        patchField
                .lists()
                .forEach((key, list) ->
                        lists.put(key, selected(list, size == 0 ? 0 : list.length / size, placesInPatch(index))));
        return patchField.withLists(lists);
    }

    private int[] cellsBeyond(Patch processorPatch) {
        int[] faces = Arrays.copyOfRange(faceOf, processorPatch.start(), processorPatch.end());
        if (processorPatch.type().equals("processor")) {
            // The own cell has the lower number.
            return Arrays.stream(faces)
                    .map(face -> Math.max(mesh.owner()[face], mesh.neighbour()[face]))
                    .toArray();
        }
        Patch cyclic = named(processorPatch.properties().getOrDefault("referPatch", ""));
        int shift =
                named(cyclic.properties().getOrDefault("neighbourPatch", "")).start() - cyclic.start();
        return Arrays.stream(faces).map(face -> mesh.owner()[face + shift]).toArray();
    }

    private Patch named(String name) {
        return mesh.patches().stream()
                .filter(patch -> patch.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double[] selected(double[] values, int components, int[] entries) {
        double[] selected = new double[components * entries.length];
        RemoteHalo.pack(values, components, entries, selected);
        return selected;
    }

    static Field like(Field field, double[] values, List<PatchField> patches) {
        Field made = new Field(field.name(), field.support(), field.rank(), field.dimensions(), values, patches);
        return field.oriented() ? made.asOriented() : made;
    }
}

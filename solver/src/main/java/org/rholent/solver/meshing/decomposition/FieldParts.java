package org.rholent.solver.meshing.decomposition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Splits a field among subdomains, and joins it again. */
final class FieldParts {
    private static final Set<Dimensions> FLUXES = Set.of(Dimensions.of(0, 3, -1, 0, 0), Dimensions.of(1, 0, -1, 0, 0));

    private final PolyMesh whole;
    private final List<ProcessorMesh> parts;
    private final int[] across;

    FieldParts(PolyMesh whole, List<ProcessorMesh> parts) {
        this.whole = whole;
        this.parts = parts;
        across = MeshSplitter.cellsAcross(whole);
    }

    Field split(Field field, int rank) {
        ProcessorMesh part = parts.get(rank);
        List<PatchField> conditions = new ArrayList<>();
        if (!field.patches().isEmpty()) {
            for (Patch patch : part.mesh.patches()) {
                int number = conditions.size();
                conditions.add(
                        number < whole.patches().size() ? share(field, part, number) : onBorder(field, part, patch));
            }
        }
        return like(field, gather(field.values(), field.rank().components(), part.places(field.support())), conditions);
    }

    private PatchField share(Field field, ProcessorMesh part, int patch) {
        PatchField condition = field.patches().get(patch);
        Map<String, double[]> lists = new LinkedHashMap<>();
        if (!condition.lists().isEmpty()) {
            int size = Math.max(1, size(field, patch));
            int[] places = part.placesOnPatch(field.support(), patch, whole);
            condition.lists().forEach((key, values) -> lists.put(key, gather(values, values.length / size, places)));
        }
        return new PatchField(condition.patch(), condition.type(), lists, condition.properties());
    }

    /** A cell field has the values of the cells beyond there, a face field those of the faces, a point field none. */
    private PatchField onBorder(Field field, ProcessorMesh part, Patch border) {
        if (field.support() == Field.Support.POINT) {
            return new PatchField(border.name(), "processor", Map.of(), Map.of());
        }
        int n = field.rank().components();
        int[] faces =
                IntStream.range(border.start(), border.end()).map(part::face).toArray();
        int cyclic = referredPatch(border);
        double[] values;
        if (field.support() == Field.Support.CELL) {
            requirePlain(field, cyclic);
            int[] cells = new int[faces.length];
            Arrays.setAll(cells, i -> part.isTurned(border.start() + i) ? whole.owner()[faces[i]] : across[faces[i]]);
            values = gather(field.values(), n, cells);
        } else if (cyclic >= 0) {
            double[] stored = field.patches().get(cyclic).value();
            int start = whole.patches().get(cyclic).start();
            values = stored == null
                    ? new double[n * faces.length]
                    : gather(
                            stored,
                            n,
                            Arrays.stream(faces).map(face -> face - start).toArray());
        } else {
            values = gather(field.values(), n, faces);
            boolean flux = isFlux(field);
            for (int i = 0; i < values.length; i++) {
                values[i] *= flux && part.isTurned(border.start() + i / n) ? -1 : 1;
            }
        }
        return new PatchField(border.name(), border.type(), Map.of("value", values), Map.of());
    }

    private static void requirePlain(Field field, int cyclic) {
        if (cyclic >= 0 && !field.patches().get(cyclic).type().startsWith("cyclic")) {
            PatchField condition = field.patches().get(cyclic);
            throw new InputException(
                    condition.location(),
                    "a " + condition.type() + " condition cannot be split between processors; add 'preservePatches ("
                            + condition.patch() + ");' to decomposeParDict");
        }
    }

    /** Only openfoam.com marks fluxes as oriented; in other files their dimensions tell. */
    private static boolean isFlux(Field field) {
        return field.oriented() || (field.rank() == Field.Rank.SCALAR && FLUXES.contains(field.dimensions()));
    }

    /** The number of the cyclic patch that a processor patch is a piece of, or −1. */
    private int referredPatch(Patch border) {
        return whole.patches().stream()
                .map(Patch::name)
                .toList()
                .indexOf(border.properties().getOrDefault("referPatch", ""));
    }

    Field join(List<Field> pieces) {
        Field first = pieces.get(0);
        int n = first.rank().components();
        int size =
                switch (first.support()) {
                    case CELL -> whole.cellCount();
                    case FACE -> whole.internalFaceCount();
                    case POINT -> whole.pointCount();
                };
        double[] values = new double[n * size];
        for (int rank = 0; rank < parts.size(); rank++) {
            scatter(pieces.get(rank).values(), n, parts.get(rank).places(first.support()), values);
        }
        List<PatchField> conditions = new ArrayList<>();
        if (!first.patches().isEmpty()) {
            IntStream.range(0, whole.patches().size()).forEach(patch -> conditions.add(joinPatch(pieces, patch)));
        }
        Field joined = like(first, values, conditions);
        if (first.support() == Field.Support.FACE && !conditions.isEmpty()) {
            IntStream.range(0, parts.size()).forEach(rank -> fillBorders(pieces.get(rank), parts.get(rank), joined));
        }
        return joined;
    }

    private PatchField joinPatch(List<Field> pieces, int patch) {
        Field first = pieces.get(0);
        int size = size(first, patch);
        PatchField model = first.patches().get(patch);
        Map<String, double[]> lists = new LinkedHashMap<>();
        for (int rank = parts.size() - 1; rank >= 0; rank--) {
            PatchField piece = pieces.get(rank).patches().get(patch);
            if (parts.get(rank).mesh.patches().get(patch).size() > 0) {
                model = piece;
                int[] places = parts.get(rank).placesOnPatch(first.support(), patch, whole);
                piece.lists().forEach((key, values) -> {
                    int n = values.length / places.length;
                    scatter(values, n, places, lists.computeIfAbsent(key, unused -> new double[n * size]));
                });
            }
        }
        int n = first.rank().components();
        if (size == 0) {
            lists.putAll(model.lists());
        } else if (first.support() == Field.Support.FACE
                && across[whole.patches().get(patch).start()] >= 0) {
            lists.putIfAbsent("value", new double[n * size]);
        } else if (model.type().equals("cyclic")) {
            // The cells on its two sides give such a patch its values, and a split one has stored only some.
            lists.clear();
        }
        return new PatchField(model.patch(), model.type(), lists, model.properties());
    }

    /** A face between two processors is taken from the side that has not turned it round. */
    private void fillBorders(Field piece, ProcessorMesh part, Field joined) {
        int n = piece.rank().components();
        for (int patch = whole.patches().size(); patch < piece.patches().size(); patch++) {
            Patch border = part.mesh.patches().get(patch);
            int cyclic = referredPatch(border);
            double[] values = piece.patches().get(patch).value();
            double[] target =
                    cyclic < 0 ? joined.values() : joined.patches().get(cyclic).value();
            if (values == null || target == null) {
                throw new InputException(
                        piece.patches().get(patch).location(),
                        "this patch has no value; restore the file, or leave the field out with -fields");
            }
            int start = cyclic < 0 ? 0 : whole.patches().get(cyclic).start();
            for (int i = 0; i < border.size(); i++) {
                if (!part.isTurned(border.start() + i)) {
                    System.arraycopy(values, n * i, target, n * (part.face(border.start() + i) - start), n);
                }
            }
        }
    }

    private int size(Field field, int number) {
        Patch patch = whole.patches().get(number);
        return field.support() == Field.Support.POINT ? ProcessorMesh.pointsOf(whole, patch).length : patch.size();
    }

    private static Field like(Field model, double[] values, List<PatchField> conditions) {
        Field field = new Field(model.name(), model.support(), model.rank(), model.dimensions(), values, conditions);
        return model.oriented() ? field.asOriented() : field;
    }

    static double[] gather(double[] values, int components, int[] places) {
        double[] gathered = new double[components * places.length];
        for (int i = 0; i < places.length; i++) {
            System.arraycopy(values, components * places[i], gathered, components * i, components);
        }
        return gathered;
    }

    private static void scatter(double[] values, int components, int[] places, double[] target) {
        for (int i = 0; i < places.length; i++) {
            System.arraycopy(values, components * i, target, components * places[i], components);
        }
    }
}

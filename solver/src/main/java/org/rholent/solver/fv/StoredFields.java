package org.rholent.solver.fv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.rholent.io.Dimensions;
import org.rholent.io.InputException;
import org.rholent.io.Spelling;
import org.rholent.io.field.Field;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;

/** Converts between the solver's fields and fields as files hold them. */
public final class StoredFields {
    private static final Dimensions FLUX = Dimensions.of(0, 3, -1, 0, 0);
    private static final Set<String> DICTATED_BY_MESH = Set.of("empty", "cyclic", "symmetry", "symmetryPlane", "wedge");
    private static final Set<String> WITH_VALUE = Set.of("fixedValue", "fixedFluxPressure", "calculated");

    private StoredFields() {}

    /** Checks a field that was read from {@code file} against its role, and takes it over. */
    public static CellField load(FvMesh mesh, FieldRole role, Field stored, Path file) {
        require(stored, file, Field.Support.CELL, role.rank(), role.dimensions());
        List<String> types = new ArrayList<>();
        for (int index = 0; index < stored.patches().size(); index++) {
            types.add(checkedType(mesh, role, stored.patches().get(index), index));
        }
        CellField field = new CellField(mesh, role, types);
        System.arraycopy(stored.values(), 0, field.values, 0, stored.values().length);
        for (int index = 0; index < types.size(); index++) {
            loadPatch(field, mesh.poly.patches().get(index), stored.patches().get(index));
        }
        field.updateBoundary();
        for (int index = 0; index < types.size(); index++) {
            loadOpenPatch(
                    field, mesh.poly.patches().get(index), stored.patches().get(index));
        }
        return field;
    }

    /** A field of zeros, without a gradient on any patch whose condition the mesh leaves open. */
    public static CellField blank(FvMesh mesh, FieldRole role) {
        return new CellField(
                mesh,
                role,
                mesh.poly.patches().stream()
                        .map(patch -> DICTATED_BY_MESH.contains(patch.type()) ? patch.type() : "zeroGradient")
                        .toList());
    }

    /** Refuses a field of another class or dimensions, or with values that are not finite. */
    public static void require(Field stored, Path file, Field.Support support, Field.Rank rank, Dimensions dimensions) {
        if (stored.support() != support || stored.rank() != rank) {
            throw new InputException(
                    file,
                    "this must be a " + (rank + " field with a value for each " + support).toLowerCase(Locale.ROOT)
                            + "; correct 'class' in its header, and its values");
        }
        if (!stored.dimensions().equals(dimensions)) {
            throw new InputException(
                    file, "its dimensions are " + stored.dimensions() + "; give the field in " + dimensions);
        }
        if (!Arrays.stream(stored.values()).allMatch(Double::isFinite)) {
            throw new InputException(file, "internalField holds nan or inf; start from a field with finite values");
        }
    }

    private static String checkedType(FvMesh mesh, FieldRole role, PatchField stored, int index) {
        String type = stored.type();
        String meshType = mesh.poly.patches().get(index).type();
        if (!role.patchTypes().containsKey(type)) {
            throw new InputException(
                    stored.location(),
                    "unknown patch type '" + type + "' for this field; "
                            + Spelling.hint(type, role.patchTypes().keySet()));
        }
        if ((DICTATED_BY_MESH.contains(type) || DICTATED_BY_MESH.contains(meshType)) && !type.equals(meshType)) {
            throw new InputException(
                    stored.location(),
                    "patch '" + stored.patch() + "' is '" + type + "' here but '" + meshType + "' in the mesh; give it"
                            + " the same type in both");
        }
        Patch patch = mesh.poly.patches().get(index);
        if (type.equals("wedge")
                && IntStream.range(patch.start(), patch.end())
                        .anyMatch(face -> WedgeTurn.to(mesh, face).equals(WedgeTurn.NONE))) {
            throw new InputException(
                    stored.location(),
                    "the wedge '" + stored.patch()
                            + "' has cells without a wedge face opposite; make the mesh one cell thick between two wedge patches");
        }
        return type;
    }

    private static void loadPatch(CellField field, Patch patch, PatchField stored) {
        FvMesh mesh = field.mesh;
        double[] value = stored.value();
        if (stored.type().equals("fixedValue")) {
            if (value == null) {
                throw new InputException(
                        stored.location(),
                        "patch '" + patch.name() + "' is fixedValue but has no value; add 'value uniform ...;'");
            }
            int firstSlot = mesh.cells + patch.start() - mesh.internalFaces;
            System.arraycopy(value, 0, field.values, field.components * firstSlot, value.length);
        }
        double[] gradient = stored.lists().get("gradient");
        if (stored.type().equals("fixedFluxPressure") && gradient != null) {
            for (int face = patch.start(); face < patch.end(); face++) {
                field.boundaryRise[face - mesh.internalFaces] =
                        gradient[face - patch.start()] * mesh.offset(face).length();
            }
        }
    }

    /** Until the field follows a flux, an open patch has the value of the file, from which the first flux is made. */
    private static void loadOpenPatch(CellField field, Patch patch, PatchField stored) {
        OpenPatch open = OpenPatch.of(stored.type());
        if (open != null) {
            int first = field.components * (patch.start() - field.mesh.internalFaces);
            double[] reference = open.reference(stored, field.components * patch.size());
            double[] value = Objects.requireNonNullElse(stored.value(), reference);
            System.arraycopy(reference, 0, field.reference, first, reference.length);
            System.arraycopy(value, 0, field.values, field.components * field.mesh.cells + first, value.length);
        }
    }

    public static Field store(String name, CellField field) {
        FvMesh mesh = field.mesh;
        List<PatchField> patches = new ArrayList<>();
        for (int index = 0; index < field.patchTypes.size(); index++) {
            Patch patch = mesh.poly.patches().get(index);
            String type = field.patchTypes.get(index);
            Map<String, double[]> lists = new LinkedHashMap<>();
            if (type.equals("fixedFluxPressure")) {
                double[] gradient = new double[patch.size()];
                Arrays.setAll(
                        gradient,
                        i -> field.boundaryRise[patch.start() + i - mesh.internalFaces]
                                / mesh.offset(patch.start() + i).length());
                lists.put("gradient", gradient);
            }
            OpenPatch open = OpenPatch.of(type);
            if (open != null) {
                int first = field.components * (patch.start() - mesh.internalFaces);
                double[] reference =
                        Arrays.copyOfRange(field.reference, first, first + field.components * patch.size());
                if (open != OpenPatch.PRESSURE_VELOCITY
                        || Arrays.stream(reference).anyMatch(part -> part != 0)) {
                    lists.put(open.referenceKey, reference);
                }
            }
            if (open != null || WITH_VALUE.contains(type)) {
                lists.put("value", patchSlots(mesh, patch, field.values, field.components));
            }
            patches.add(new PatchField(patch.name(), type, lists, Map.of()));
        }
        double[] cells = Arrays.copyOf(field.values, field.components * mesh.cells);
        return new Field(name, Field.Support.CELL, field.role.rank(), field.role.dimensions(), cells, patches);
    }

    /** A scalar by slot that follows from other fields, and so has no conditions of its own. */
    public static Field storeCalculated(String name, FvMesh mesh, Dimensions dimensions, double[] values) {
        List<PatchField> patches = new ArrayList<>();
        for (Patch patch : mesh.poly.patches()) {
            patches.add(
                    DICTATED_BY_MESH.contains(patch.type())
                            ? new PatchField(patch.name(), patch.type(), Map.of(), Map.of())
                            : withValue(patch, "calculated", patchSlots(mesh, patch, values, 1)));
        }
        double[] cells = Arrays.copyOf(values, mesh.cells);
        return new Field(name, Field.Support.CELL, Field.Rank.SCALAR, dimensions, cells, patches);
    }

    /** A scalar by mesh point. */
    public static Field storePoints(String name, FvMesh mesh, Dimensions dimensions, double[] values) {
        List<PatchField> patches = new ArrayList<>();
        for (Patch patch : mesh.poly.patches()) {
            String type = DICTATED_BY_MESH.contains(patch.type()) ? patch.type() : "zeroGradient";
            patches.add(new PatchField(patch.name(), type, Map.of(), Map.of()));
        }
        return new Field(name, Field.Support.POINT, Field.Rank.SCALAR, dimensions, values.clone(), patches);
    }

    public static Field storeFlux(String name, FvMesh mesh, double[] flux) {
        List<PatchField> patches = new ArrayList<>();
        for (Patch patch : mesh.poly.patches()) {
            String type = DICTATED_BY_MESH.contains(patch.type()) ? patch.type() : "calculated";
            int end = type.equals("empty") ? patch.start() : patch.end();
            patches.add(withValue(patch, type, Arrays.copyOfRange(flux, patch.start(), end)));
        }
        double[] internal = Arrays.copyOf(flux, mesh.internalFaces);
        return new Field(name, Field.Support.FACE, Field.Rank.SCALAR, FLUX, internal, patches).asOriented();
    }

    /** Overwrites {@code flux} on every face for which the stored field has a value. */
    public static void loadFlux(FvMesh mesh, Field stored, Path file, double[] flux) {
        require(stored, file, Field.Support.FACE, Field.Rank.SCALAR, FLUX);
        System.arraycopy(stored.values(), 0, flux, 0, mesh.internalFaces);
        for (int index = 0; index < stored.patches().size(); index++) {
            double[] value = stored.patches().get(index).value();
            if (value != null && mesh.kindOfPatch(index) != PatchKind.EMPTY) {
                System.arraycopy(value, 0, flux, mesh.poly.patches().get(index).start(), value.length);
            }
        }
    }

    private static PatchField withValue(Patch patch, String type, double[] value) {
        return new PatchField(patch.name(), type, Map.of("value", value), Map.of());
    }

    private static double[] patchSlots(FvMesh mesh, Patch patch, double[] values, int components) {
        int first = mesh.cells + patch.start() - mesh.internalFaces;
        return Arrays.copyOfRange(values, components * first, components * (first + patch.size()));
    }
}

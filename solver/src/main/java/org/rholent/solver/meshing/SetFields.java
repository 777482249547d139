package org.rholent.solver.meshing;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Spelling;
import org.rholent.io.cases.FoamCase;
import org.rholent.io.cases.TimeFolder;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.field.Field;
import org.rholent.io.field.FieldFiles;
import org.rholent.io.field.PatchField;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Gives fields the values of a setFieldsDict, region by region. Nothing is written unless all of it is sound. */
public final class SetFields {
    private static final Map<String, Field.Rank> RANKS = Map.of(
            "volScalarFieldValue", Field.Rank.SCALAR,
            "volVectorFieldValue", Field.Rank.VECTOR,
            "volSphericalTensorFieldValue", Field.Rank.SPHERICAL_TENSOR,
            "volSymmTensorFieldValue", Field.Rank.SYMM_TENSOR,
            "volTensorFieldValue", Field.Rank.TENSOR);

    /** The conditions whose stored value follows the cells beside them; any other keeps the value that it was given. */
    private static final Set<String> FOLLOWING = Set.of(
            "calculated",
            "extrapolatedCalculated",
            "fixedGradient",
            "fixedFluxPressure",
            "fixedFluxExtrapolatedPressure",
            "alphaContactAngle",
            "constantAlphaContactAngle",
            "dynamicAlphaContactAngle",
            "temperatureDependentAlphaContactAngle",
            "timeVaryingAlphaContactAngle");

    private final FoamCase foamCase;
    private final PolyMesh mesh;
    private final TimeFolder time;
    private final Consumer<String> warnings;
    private final Map<Path, Field> fields = new LinkedHashMap<>();

    private SetFields(FoamCase foamCase, Consumer<String> warnings) {
        this.foamCase = foamCase;
        this.mesh = foamCase.mesh();
        this.time = StartTime.of(foamCase);
        this.warnings = warnings;
    }

    /** Changes the fields of the case's start time. */
    public static void apply(
            FoamCase foamCase, Dictionary setFieldsDict, Consumer<String> log, Consumer<String> warnings) {
        SetFields setter = new SetFields(foamCase, warnings);
        BitSet all = Selector.where(setter.mesh.cellCount(), cell -> true);
        setter.set(ItemReader.ofOptional(setFieldsDict, "defaultFieldValues"), Element.CELL, all);
        Selector selector = new Selector(foamCase, new SetStore(foamCase), warnings);
        for (ItemReader regions = ItemReader.of(setFieldsDict.entry("regions")); regions.hasNext(); ) {
            Value name = regions.next("a region");
            Selector.Source source = selector.source(name);
            if (source.element() == Element.POINT) {
                throw name.error("a region must consist of cells or faces; use a source such as boxToCell");
            }
            Dictionary settings = regions.next("the region's settings").dict();
            BitSet selected = source.select().apply(settings);
            log.accept(name.word() + ": " + selected.cardinality() + " "
                    + source.element().noun() + "s");
            if (selected.isEmpty()) {
                warnings.accept(name.location() + ": the region is empty; check its place and size against the mesh");
            }
            setter.set(ItemReader.of(settings.entry("fieldValues")), source.element(), selected);
        }
        setter.fields.forEach((file, field) -> {
            FieldFiles.write(field, file, foamCase.writeOptions());
            log.accept("Set " + field.name());
        });
    }

    private void set(ItemReader assignments, Element element, BitSet selected) {
        while (assignments.hasNext()) {
            Value type = assignments.next("a type");
            Field.Rank rank = RANKS.get(type.word());
            if (rank == null) {
                throw type.error("unknown type '" + type.word() + "'; " + Spelling.hint(type.word(), RANKS.keySet()));
            }
            Field field = field(assignments.next("the field's name"), rank);
            double[] value = components(assignments.next("the field's value"), rank);
            if (field != null && element == Element.CELL) {
                setCells(field, selected, value);
            } else if (field != null) {
                setFaces(field, selected, value, type);
            }
        }
    }

    private static double[] components(Value value, Field.Rank rank) {
        if (rank == Field.Rank.SCALAR) {
            return new double[] {value.scalar()};
        }
        if (!value.isList() || value.size() != rank.components()) {
            throw value.error("the value does not fit its type; give " + rank.components() + " numbers in brackets");
        }
        return value.scalars(1);
    }

    /** As in OpenFOAM, a field may lie in {@code constant}, and one that is missing is passed over with a warning. */
    private @Nullable Field field(Value name, Field.Rank rank) {
        String word = SetStore.fileName(name);
        if (!time.has(word) && !foamCase.has("constant/" + word)) {
            warnings.accept(name.location() + ": there is no field '" + word + "' at time " + time.name()
                    + ", so it is not set; " + Spelling.hint(word, time.fieldNames()));
            return null;
        }
        Path file = (time.has(word) ? time.path() : foamCase.folder().resolve("constant")).resolve(word);
        Field field = fields.computeIfAbsent(file, unread -> foamCase.readField(file, mesh));
        if (field.support() != Field.Support.CELL || field.rank() != rank) {
            throw name.error("'" + word + "' is not a field of this type; make the type agree with the field's class");
        }
        return field;
    }

    private void setCells(Field field, BitSet cells, double[] value) {
        int size = value.length;
        cells.stream().forEach(cell -> System.arraycopy(value, 0, field.values(), size * cell, size));
        for (int index = 0; index < field.patches().size(); index++) {
            PatchField condition = field.patches().get(index);
            double[] stored = condition.value();
            if (stored != null && FOLLOWING.contains(condition.type())) {
                int start = mesh.patches().get(index).start();
                for (int i = 0; i < stored.length / size; i++) {
                    System.arraycopy(field.values(), size * mesh.owner()[start + i], stored, size * i, size);
                }
            }
        }
    }

    private void setFaces(Field field, BitSet faces, double[] value, Value where) {
        int count = 0;
        for (int index = 0; index < field.patches().size(); index++) {
            Patch patch = mesh.patches().get(index);
            double[] stored = field.patches().get(index).value();
            if (stored != null && stored.length > 0) {
                for (int i : faces.get(patch.start(), patch.end()).stream().toArray()) {
                    System.arraycopy(value, 0, stored, value.length * i, value.length);
                    count++;
                }
            }
        }
        if (count == 0 && !faces.isEmpty()) {
            warnings.accept(where.location() + ": none of these faces lies on a patch where '" + field.name()
                    + "' has a value, so nothing is set");
        }
    }
}

package org.rholent.io.field;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.rholent.io.WriteOptions;
import org.rholent.io.field.Field.Rank;
import org.rholent.io.internal.FoamWriter;

/** Writes a field's file. */
final class FieldWriter {
    private FieldWriter() {}

    static void write(Field field, Path file, WriteOptions options) {
        FieldClass type =
                new FieldClass(field.support(), field.rank(), field.patches().isEmpty());
        FoamWriter.write(file, type.name(), "", options, out -> {
            out.entry(0, "dimensions", field.dimensions().toString());
            if (field.oriented()) {
                out.entry(0, "oriented", "oriented");
            }
            values(
                    out.text("\n").key(0, type.internalOnly() ? "value" : "internalField"),
                    field.values(),
                    field.rank());
            if (!type.internalOnly()) {
                out.text("\nboundaryField\n{\n");
                for (PatchField patch : field.patches()) {
                    condition(out, patch, field.rank());
                }
                out.text("}\n");
            }
        });
    }

    private static void condition(FoamWriter out, PatchField patch, Rank rank) throws IOException {
        out.text("    " + patch.patch() + "\n    {\n");
        out.entry(2, "type", patch.type());
        for (Map.Entry<String, String> property : patch.properties().entrySet()) {
            out.entry(2, property.getKey(), property.getValue());
        }
        for (Map.Entry<String, double[]> list : patch.lists().entrySet()) {
            values(out.key(2, list.getKey()), list.getValue(), rankOf(patch, list.getKey(), list.getValue(), rank));
        }
        out.text("    }\n");
    }

    /** A list may differ in rank from its field, as {@code valueFraction} does. Its length beside the others tells. */
    private static Rank rankOf(PatchField patch, String key, double[] values, Rank fieldRank) {
        if (FieldReader.OF_FIELD_RANK.contains(key)) {
            return fieldRank;
        }
        int components = patch.entries().has(key)
                ? FieldValues.components(patch.entries().entry(key), 0)
                : 0;
        for (String known : FieldReader.OF_FIELD_RANK) {
            double[] other = patch.lists().get(known);
            if (other != null && other.length >= fieldRank.components()) {
                components = values.length / (other.length / fieldRank.components());
            }
        }
        for (Rank rank : Rank.values()) {
            if (rank.components() == components && components != fieldRank.components()) {
                return rank;
            }
        }
        boolean scalar =
                (components == 0 && key.equals("valueFraction")) || values.length % fieldRank.components() != 0;
        return scalar ? Rank.SCALAR : fieldRank;
    }

    private static void values(FoamWriter out, double[] values, Rank rank) throws IOException {
        int components = rank.components();
        int length = values.length;
        if (length > 0 && Arrays.equals(values, 0, length - components, values, components, length)) {
            out.text("uniform ").item(values, 0, components, rank != Rank.SCALAR);
        } else {
            out.text("nonuniform List<" + FieldClass.itemType(rank) + (length > 0 ? ">\n" : "> "));
            out.scalars(values, components, rank != Rank.SCALAR);
        }
        out.text(";\n");
    }
}

package org.rholent.io.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.rholent.io.Dimensions;
import org.rholent.io.Spelling;
import org.rholent.io.dict.Entry;
import org.rholent.io.dict.Value;
import org.rholent.io.field.Field.Rank;
import org.rholent.io.internal.Limits;
import org.rholent.io.internal.Source;

/** Reads {@code uniform v} and {@code nonuniform List<type> N(...)}. */
final class FieldValues {
    private static final Set<String> FORMS = Set.of("uniform", "nonuniform");

    private FieldValues() {}

    /** The components of each value if the entry has one of these forms, else 0. */
    static int components(Entry entry, int ifEmpty) {
        List<Value> values = entry.values();
        if (values.size() < 2
                || !values.get(0).isWord()
                || !FORMS.contains(values.get(0).word())) {
            return 0;
        }
        Value first = values.get(1);
        if (first.isWord()) {
            for (Rank rank : Rank.values()) {
                if (first.word().equals("List<" + FieldClass.itemType(rank) + ">")) {
                    return rank.components();
                }
            }
            return 0;
        }
        if (values.get(0).word().equals("nonuniform")) {
            if (first.size() == 0) {
                return ifEmpty;
            }
            Value uniform = first.uniformItem();
            first = uniform != null ? uniform : first.items().get(0);
        }
        long size = first.isList() ? first.size() : 1;
        return size == 1 || size == 3 || size == 6 || size == 9 ? (int) size : 0;
    }

    /**
     * Gives all values of an entry, in SI.
     *
     * @param items what there are {@code size} of, for messages
     * @param expected the dimensions that any units in the entry must have
     */
    static double[] read(Entry entry, int components, int size, String items, @Nullable Dimensions expected) {
        List<Value> rest = new ArrayList<>(entry.values());
        double factor = takeUnits(rest, expected);
        if (rest.isEmpty()) {
            throw entry.error(Source.quote(entry.key()) + " has no value; add one, such as 'uniform 0'");
        }
        String form = rest.get(0).isWord() ? rest.get(0).word() : "";
        if (!FORMS.contains(form)) {
            Value first = rest.get(0);
            throw first.error(
                    first.isNumber() || first.isList() || first.isDict()
                            ? "expected 'uniform' or 'nonuniform' before the value; add it"
                            : "expected 'uniform' or 'nonuniform', found " + Source.quote(first.word()) + "; "
                                    + Spelling.hint(form, FORMS));
        }
        int at = form.equals("nonuniform") && rest.size() > 2 && rest.get(1).isWord() ? 2 : 1;
        if (rest.size() != at + 1) {
            throw rest.get(Math.min(at, rest.size() - 1))
                    .error("one value and a ';' should follow '" + form + "'; add a missing ';', or correct the value");
        }
        if ((long) size * components > Limits.ARRAY_LENGTH) {
            throw entry.error("this field has more numbers than fit an array; decompose the case");
        }
        Value value = rest.get(at);
        double[] values =
                form.equals("uniform") ? repeat(item(value, components), size) : list(value, components, size, items);
        for (int i = 0; factor != 1 && i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }

    private static double takeUnits(List<Value> values, @Nullable Dimensions expected) {
        for (int i = 0; i < values.size(); i++) {
            if (values.get(i).isDimensions()) {
                Value units = values.remove(i);
                if (expected != null && !units.dimensions().equals(expected)) {
                    throw units.error(
                            "wrong dimensions " + units.dimensions() + "; they should be the field's, " + expected);
                }
                return units.unitFactor();
            }
        }
        return 1;
    }

    private static double[] list(Value list, int components, int size, String items) {
        if (list.size() != size) {
            throw list.error("count mismatch: " + list.size() + " values for " + size + " " + items
                    + "; the field does not fit the mesh, so set it again, for example from 0.org");
        }
        Value uniform = list.uniformItem();
        return uniform != null ? repeat(item(uniform, components), size) : list.scalars(components);
    }

    static double[] item(Value value, int components) {
        if (components == 1 && !(value.isList() && value.size() == 1)) {
            return new double[] {value.scalar()};
        }
        if ((value.isList() || value.isNumber()) && (value.isNumber() || value.size() != components)) {
            throw value.error("the field's class needs " + components
                    + " numbers in brackets here; correct the value or the class");
        }
        return value.scalars(1);
    }

    private static double[] repeat(double[] item, int times) {
        double[] values = new double[item.length * times];
        System.arraycopy(item, 0, values, 0, Math.min(item.length, values.length));
        for (int filled = item.length; filled < values.length; filled += Math.min(filled, values.length - filled)) {
            System.arraycopy(values, 0, values, filled, Math.min(filled, values.length - filled));
        }
        return values;
    }
}

package org.rholent.io.field;

import java.util.LinkedHashMap;
import java.util.Map;
import org.rholent.io.field.Field.Rank;
import org.rholent.io.field.Field.Support;

/**
 * The {@code class} in a field's header.
 *
 * @param internalOnly whether the file has just a {@code value} entry, and no boundary
 */
record FieldClass(Support support, Rank rank, boolean internalOnly) {
    static final Map<String, FieldClass> BY_NAME = new LinkedHashMap<>();

    static {
        for (Support support : Support.values()) {
            for (Rank rank : Rank.values()) {
                for (boolean internalOnly : new boolean[] {false, true}) {
                    FieldClass type = new FieldClass(support, rank, internalOnly);
                    BY_NAME.put(type.name(), type);
                }
            }
        }
    }

    String name() {
        String prefix = support == Support.CELL ? "vol" : support == Support.FACE ? "surface" : "point";
        String item = itemType(rank);
        return prefix
                + Character.toUpperCase(item.charAt(0))
                + item.substring(1)
                + (internalOnly ? "Field::Internal" : "Field");
    }

    static String itemType(Rank rank) {
        return switch (rank) {
            case SCALAR -> "scalar";
            case VECTOR -> "vector";
            case SPHERICAL_TENSOR -> "sphericalTensor";
            case SYMM_TENSOR -> "symmTensor";
            case TENSOR -> "tensor";
        };
    }
}

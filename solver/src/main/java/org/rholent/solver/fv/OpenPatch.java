package org.rholent.solver.fv;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rholent.io.InputException;
import org.rholent.io.dict.Entry;
import org.rholent.io.field.PatchField;

/** The patch types whose condition depends on whether fluid enters or leaves through a face. */
enum OpenPatch {
    /** The reference value where fluid enters; no gradient where it leaves. */
    INLET_OUTLET("inletOutlet", "inletValue"),

    /** No gradient, but that fluid enters with the reference as its tangential velocity. */
    PRESSURE_VELOCITY("pressureInletOutletVelocity", "tangentialVelocity"),

    /** p = p0 − ½ρ|U|² where fluid enters, and p0 where it leaves. */
    TOTAL_PRESSURE("totalPressure", "p0");

    final String type;

    /** The entry that gives the reference value of each face. */
    final String referenceKey;

    OpenPatch(String type, String referenceKey) {
        this.type = type;
        this.referenceKey = referenceKey;
    }

    static @Nullable OpenPatch of(String type) {
        for (OpenPatch open : values()) {
            if (open.type.equals(type)) {
                return open;
            }
        }
        return null;
    }

    /** The reference values that a file gives, {@code length} numbers in all. */
    double[] reference(PatchField stored, int length) {
        requireWord(stored, "phi", "phi", "rhoPhi");
        requireWord(stored, "U", "U");
        requireWord(stored, "rho", "rho", "none");
        requireWord(stored, "psi", "none");
        double[] given = stored.lists().get(referenceKey);
        if (given == null
                && (length == 0
                        || (this == PRESSURE_VELOCITY && !stored.properties().containsKey(referenceKey)))) {
            return new double[length];
        }
        if (given == null || given.length != length) {
            throw new InputException(
                    stored.location(),
                    "patch '" + stored.patch() + "' is " + type + " and needs " + referenceKey + " as a constant of the"
                            + " field's own rank; write '" + referenceKey + " uniform ...;'");
        }
        return given;
    }

    private void requireWord(PatchField stored, String key, String... allowed) {
        Entry entry = stored.entries().find(key);
        if (entry != null && !List.of(allowed).contains(entry.text())) {
            throw entry.error(type + " cannot use the field '" + entry.text() + "' as " + key + "; write '" + key + " "
                    + allowed[0] + ";', or leave the entry out");
        }
    }
}

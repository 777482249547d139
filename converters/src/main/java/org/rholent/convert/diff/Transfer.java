package org.rholent.convert.diff;

import org.jspecify.annotations.Nullable;
import org.rholent.io.field.Field;

/** Carries the candidate's fields to the reference's mesh. */
interface Transfer {

    /** The field's values in the reference's numbering; null if this kind of field cannot be carried. */
    @Nullable
    Values carry(Field candidate);

    /** The reference's field in the form in which it is compared. */
    default Field prepare(Field reference) {
        return reference;
    }
}

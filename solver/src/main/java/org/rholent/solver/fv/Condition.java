package org.rholent.solver.fv;

/** A field's boundary condition on one face. */
public enum Condition {
    FIXED_VALUE,
    ZERO_GRADIENT,

    /** A vector without its normal part. */
    SLIP,

    /** A vector whose tangential part is fixed, and whose normal part has no gradient. */
    FIXED_TANGENTIAL,

    /** A pressure whose gradient makes the flux through the patch what the velocity's condition asks for. */
    FIXED_FLUX,

    /** A vector that is its cell's, turned about the axis of a wedge. */
    WEDGE,

    EMPTY,
    COUPLED
}

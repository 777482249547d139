package org.rholent.solver.fv;

import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.Dimensions;
import org.rholent.io.field.Field;

/** What a field is for, which decides its rank, its dimensions and the patch types that it may have. */
public enum FieldRole {
    VELOCITY,
    PRESSURE,

    /** Pressure over density. */
    KINEMATIC_PRESSURE,

    FRACTION,
    DISTANCE;

    Field.Rank rank() {
        return this == VELOCITY ? Field.Rank.VECTOR : Field.Rank.SCALAR;
    }

    public Dimensions dimensions() {
        return switch (this) {
            case VELOCITY -> Dimensions.of(0, 1, -1, 0, 0);
            case PRESSURE -> Dimensions.of(1, -1, -2, 0, 0);
            case KINEMATIC_PRESSURE -> Dimensions.of(0, 2, -2, 0, 0);
            case FRACTION -> Dimensions.of(0, 0, 0, 0, 0);
            case DISTANCE -> Dimensions.of(0, 1, 0, 0, 0);
        };
    }

    /** Whether the field may have patches of a type. */
    public boolean allows(String patchType) {
        return patchTypes().containsKey(patchType);
    }

    /** The table from a patch's {@code type} word to its condition; of an {@link OpenPatch}, where fluid leaves. */
    Map<String, Condition> patchTypes() {
        Map<String, Condition> types = new TreeMap<>();
        Condition mirrored = this == VELOCITY ? Condition.SLIP : Condition.ZERO_GRADIENT;
        types.put("zeroGradient", Condition.ZERO_GRADIENT);
        types.put("slip", mirrored);
        types.put("symmetry", mirrored);
        types.put("symmetryPlane", mirrored);
        types.put("wedge", this == VELOCITY ? Condition.WEDGE : Condition.ZERO_GRADIENT);
        types.put("empty", Condition.EMPTY);
        types.put("cyclic", Condition.COUPLED);
        types.putAll(
                switch (this) {
                    case VELOCITY ->
                        Map.of(
                                "fixedValue", Condition.FIXED_VALUE,
                                "noSlip", Condition.FIXED_VALUE,
                                "inletOutlet", Condition.ZERO_GRADIENT,
                                "pressureInletOutletVelocity", Condition.ZERO_GRADIENT);
                    case PRESSURE, KINEMATIC_PRESSURE ->
                        Map.of(
                                "fixedValue",
                                Condition.FIXED_VALUE,
                                "fixedFluxPressure",
                                Condition.FIXED_FLUX,
                                "totalPressure",
                                Condition.FIXED_VALUE);
                    case FRACTION ->
                        Map.of(
                                "fixedValue",
                                Condition.FIXED_VALUE,
                                "inletOutlet",
                                Condition.ZERO_GRADIENT,
                                "constantAlphaContactAngle",
                                Condition.ZERO_GRADIENT);
                    case DISTANCE -> Map.of("calculated", Condition.ZERO_GRADIENT);
                });
        return types;
    }
}

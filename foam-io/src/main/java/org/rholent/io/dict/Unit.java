package org.rholent.io.dict;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.rholent.io.Dimensions;

/**
 * Dimensions, and the factor that takes a number in this unit to SI.
 *
 * @param angular whether an angle is part of it, which has no dimension but may be expected in degrees or radians
 */
record Unit(Dimensions dimensions, double factor, boolean angular) {
    static final Unit ONE = new Unit(Dimensions.NONE, 1, false);

    /** The units and the names of quantities that OpenFOAM's two lines accept in square brackets. */
    static final Map<String, Unit> NAMED = new HashMap<>();

    static {
        define("kg mass", 1, 1, 0, 0);
        define("m length", 1, 0, 1, 0);
        define("s time", 1, 0, 0, 1);
        define("K temperature", 1, 0, 0, 0, 1);
        define("kmol moles", 1, 0, 0, 0, 0, 1);
        define("A current", 1, 0, 0, 0, 0, 0, 1);
        define("Cd luminousIntensity", 1, 0, 0, 0, 0, 0, 0, 1);
        define("Hz rate", 1, 0, 0, -1);
        define("N force", 1, 1, 1, -2);
        define("Pa pressure", 1, 1, -1, -2);
        define("J energy", 1, 1, 2, -2);
        define("W power", 1, 1, 2, -3);
        define("area", 1, 0, 2, 0);
        define("volume", 1, 0, 3, 0);
        define("velocity", 1, 0, 1, -1);
        define("acceleration", 1, 0, 1, -2);
        define("momentum", 1, 1, 1, -1);
        define("density", 1, 1, -3, 0);
        define("kinematicPressure", 1, 0, 2, -2);
        define("compressibility", 1, 0, -2, 2);
        define("gasConstant specificHeatCapacity", 1, 0, 2, -2, -1);
        define("kinematicViscosity", 1, 0, 2, -1);
        define("dynamicViscosity", 1, 1, -1, -1);
        define("thermalConductivity", 1, 1, 1, -3, -1);
        define("volumetricFlux", 1, 0, 3, -1);
        define("massFlux", 1, 1, 0, -1);
        define("%", 0.01);
        scale("kg", Map.of("g", 1e-3));
        scale("m", Map.of("um", 1e-6, "mm", 1e-3, "cm", 1e-2, "km", 1e3));
        scale("s", Map.of("us", 1e-6, "ms", 1e-3, "min", 60.0, "hr", 3600.0));
        scale("kmol", Map.of("mol", 1e-3));
        scale("volume", Map.of("l", 1e-3, "ml", 1e-6));
        scale("Pa", Map.of("bar", 1e5, "atm", 101325.0, "kPa", 1e3, "MPa", 1e6));
        scale("J", Map.of("cal", 4.184, "kcal", 4184.0));
        scale("kinematicViscosity", Map.of("cSt", 1e-6));
        scale("dynamicViscosity", Map.of("cP", 1e-3));
        NAMED.put("rad", new Unit(Dimensions.NONE, 1, true));
        scale("rad", Map.of("deg", Math.PI / 180, "rot", 2 * Math.PI));
        NAMED.put("rpm", new Unit(Dimensions.of(0, 0, -1, 0, 0), 2 * Math.PI / 60, true));
    }

    private static void define(String names, double factor, double... exponents) {
        for (String name : names.split(" ", -1)) {
            NAMED.put(name, new Unit(Dimensions.of(Arrays.copyOf(exponents, 7)), factor, false));
        }
    }

    private static void scale(String base, Map<String, Double> factors) {
        Unit unit = Objects.requireNonNull(NAMED.get(base));
        for (Map.Entry<String, Double> scaled : factors.entrySet()) {
            NAMED.put(scaled.getKey(), new Unit(unit.dimensions, scaled.getValue(), unit.angular));
        }
    }

    /** This unit times a power of another. */
    Unit times(Unit other, double power) {
        double[] exponents = dimensions.exponents();
        double[] others = other.dimensions.exponents();
        for (int i = 0; i < exponents.length; i++) {
            exponents[i] += power * others[i];
        }
        return new Unit(Dimensions.of(exponents), factor * Math.pow(other.factor, power), angular || other.angular);
    }
}

package org.rholent.io;

import java.util.Arrays;
import java.util.stream.Collectors;

/** The exponents of the seven SI base units, in OpenFOAM's order. */
public record Dimensions(
        double mass, double length, double time, double temperature, double moles, double current, double luminosity) {
    public static final Dimensions NONE = of(0, 0, 0, 0, 0);

    public Dimensions {
        // Adding zero turns -0 into 0, which a record would tell apart.
        mass += 0.0;
        length += 0.0;
        time += 0.0;
        temperature += 0.0;
        moles += 0.0;
        current += 0.0;
        luminosity += 0.0;
    }

    /** From five or seven exponents. */
    public static Dimensions of(double... exponents) {
        if (exponents.length != 5 && exponents.length != 7) {
            throw new IllegalArgumentException("dimensions have 5 or 7 exponents, not " + exponents.length);
        }
        double[] e = Arrays.copyOf(exponents, 7);
        return new Dimensions(e[0], e[1], e[2], e[3], e[4], e[5], e[6]);
    }

    public double[] exponents() {
        return new double[] {mass, length, time, temperature, moles, current, luminosity};
    }

    // A record's own equals and hashCode are linked by invokedynamic, which costs 30 ms at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof Dimensions that && Arrays.equals(exponents(), that.exponents());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(exponents());
    }

    @Override
    public String toString() {
        return Arrays.stream(exponents()).mapToObj(Numbers::shortest).collect(Collectors.joining(" ", "[", "]"));
    }
}

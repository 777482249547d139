package org.rholent.convert.results;

/** LENT knows the distance to its front only in a band around it, and writes ±1e15 elsewhere. */
public final class DistanceBand {
    private static final double FAR = 1e15;

    private DistanceBand() {}

    /** The margin allows for single precision. */
    public static boolean isFar(double value) {
        return Math.abs(Math.abs(value) - FAR) <= 1e-6 * FAR;
    }
}

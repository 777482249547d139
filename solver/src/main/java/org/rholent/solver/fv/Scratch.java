package org.rholent.solver.fv;

/**
 * Work arrays that the phases of a step use in turn. That saves their memory, and the time to bring them into the cache.
 * A phase finds them filled with rubbish, and they may be longer than it needs. Each is allocated when first asked for.
 *
 * <pre>
 *            tensors               firstScalars       secondScalars
 * front      weighted ∇U
 * distance                         old ψ of cells     old ψ of points
 * geometry   the surface's sheet   area fractions,
 *                                  held curvatures
 * momentum   ∇U                    mass flux          viscosity
 * pressure   H/A                   predicted flux     its constant part
 * </pre>
 */
public final class Scratch {
    private final int tensorLength;
    private final int scalarLength;
    private double[] tensors = new double[0];
    private double[] firstScalars = new double[0];
    private double[] secondScalars = new double[0];

    Scratch(int slots, int faces, int points) {
        tensorLength = 9 * slots;
        scalarLength = Math.max(faces, points);
    }

    /** Room for nine numbers by slot. */
    public double[] tensors() {
        tensors = withLength(tensors, tensorLength);
        return tensors;
    }

    /** Room for one number by cell, face or point. */
    public double[] firstScalars() {
        firstScalars = withLength(firstScalars, scalarLength);
        return firstScalars;
    }

    /** The same again. */
    public double[] secondScalars() {
        secondScalars = withLength(secondScalars, scalarLength);
        return secondScalars;
    }

    private static double[] withLength(double[] array, int length) {
        return array.length == length ? array : new double[length];
    }
}

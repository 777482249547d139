package org.rholent.solver.fv;

import java.util.function.IntToDoubleFunction;

/** The cell of the whole mesh in which a quantity is largest. NaN beats any number, and of equals the first wins. */
public record Extreme(double value, int cellId, Vec3 centre) {
    /** All processes must ask together. */
    public static Extreme largest(FvMesh mesh, IntToDoubleFunction quantity) {
        int best = 0;
        double largest = quantity.applyAsDouble(0);
        for (int cell = 1; cell < mesh.ownCells; cell++) {
            double value = quantity.applyAsDouble(cell);
            if (beats(value, largest)) {
                best = cell;
                largest = value;
            }
        }
        Vec3 centre = Vec3.at(mesh.centre, best);
        double[] winner = {centre.x(), centre.y(), centre.z(), largest, mesh.subdomain.cellId(best)};
        for (double[] other : mesh.workers.communicator().gather(winner)) {
            if (beats(other[3], winner[3]) || (!beats(winner[3], other[3]) && other[4] < winner[4])) {
                winner = other;
            }
        }
        return new Extreme(winner[3], (int) winner[4], Vec3.at(winner, 0));
    }

    private static boolean beats(double value, double other) {
        return !(value <= other) && !Double.isNaN(other);
    }
}

package org.rholent.solver.fv;

import java.util.Map;
import java.util.TreeMap;
import org.rholent.io.dict.Dictionary;
import org.rholent.solver.parallel.Workers;

/**
 * SAAMPLE's test of whether an equation needs solving at all (Tolle, Bothe and Marić, Comput. Fluids 200, 2020).
 *
 * @param relative whether each cell's |b − Ax| counts relative to its |b|
 */
public record ResidualControl(double tolerance, Norm norm, boolean relative) {
    private static final Map<String, Norm> NORMS =
            new TreeMap<>(Map.of("Linf", Norm.LARGEST, "L2", Norm.ROOT_MEAN_SQUARE, "L1", Norm.MEAN));
    private static final Map<String, Boolean> KINDS = new TreeMap<>(Map.of("absolute", false, "relative", true));

    /** How the cells' residuals are combined. */
    public enum Norm {
        LARGEST,
        ROOT_MEAN_SQUARE,
        MEAN
    }

    /** Reads one entry of {@code residualControl}. */
    public static ResidualControl read(Dictionary control) {
        // LENT's cases carry a relTol that its solver demands and never uses; looking it up marks it as known.
        control.scalar("relTol", 0);
        return new ResidualControl(
                control.scalar("tolerance"),
                control.choice("norm", "residual norm", NORMS),
                control.choice("resType", "residual type", KINDS));
    }

    /** The norm over the cells of one component of a residual, given the right side b of its equation. */
    double measure(FvMesh mesh, double[] residual, double[] source, int components, int axis) {
        Workers workers = mesh.workers;
        Workers.Reduction part = (from, to) -> {
            double result = 0;
            for (int cell = from; cell < to; cell++) {
                double size = Math.abs(residual[components * cell + axis]);
                if (relative) {
                    size /= Math.abs(source[components * cell + axis]) + Double.MIN_NORMAL;
                }
                if (norm != Norm.LARGEST) {
                    result += norm == Norm.MEAN ? size : size * size;
                } else if (size > result || Double.isNaN(size)) {
                    result = size;
                }
            }
            return result;
        };
        if (norm == Norm.LARGEST) {
            return workers.max(mesh.ownCells, part);
        }
        double mean = workers.sum(mesh.ownCells, part) / mesh.subdomain.allCells();
        return norm == Norm.MEAN ? mean : Math.sqrt(mean);
    }
}

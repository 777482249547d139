package org.rholent.convert.diff;

import org.jspecify.annotations.Nullable;
import org.rholent.convert.geometry.Vec;

/** Running norms of errors. The first NaN stays the greatest error. */
final class ErrorSums {
    private double weights;
    private double sum;
    private double sumOfSquares;
    private double max = -1;

    /** Counts an error, and tells whether it is the worst so far. With no weight it counts towards the maximum only. */
    boolean add(double error, double weight) {
        if (weight > 0) {
            weights += weight;
            sum += weight * error;
            sumOfSquares += weight * error * error;
        }
        boolean worst = !Double.isNaN(max) && !(error <= max);
        if (worst) {
            max = error;
        }
        return worst;
    }

    /** Equal things have no worst place. */
    Finding.Errors result(double limit, String worst, @Nullable Vec position) {
        boolean equal = max <= 0;
        return new Finding.Errors(
                weights > 0 ? sum / weights : 0,
                weights > 0 ? Math.sqrt(sumOfSquares / weights) : 0,
                Math.max(max, 0),
                limit,
                equal ? "" : worst,
                equal ? null : position);
    }
}

package org.rholent.solver.flow;

import org.rholent.io.Numbers;
import org.rholent.solver.fv.Extreme;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;

/** Courant numbers, which size the time step and show a run that diverges. */
final class Courant {
    /** No front can be tracked through a flow that crosses this many cells in a step. */
    private static final double DIVERGED = 100;

    /** The density comes from the fractions at the end of a step, so the front must not skip a cell in one. */
    private static final double FRONT_LIMIT = 1;

    /** A step below this share of the time gets nowhere. */
    private static final double STALLED = 1e-11;

    private static final double ANY_SHARE = Double.NEGATIVE_INFINITY;

    private Courant() {}

    /** Sizes the coming step by a flux. The interface's limit holds in the cells whose alpha lies from 0.01 to 0.99. */
    static void adjust(Clock clock, FlowFields fields, double[] flux) {
        clock.adjust(largestRate(fields, flux, ANY_SHARE), largestRate(fields, flux, 0.01));
    }

    /**
     * The same for a free surface.
     *
     * @param frontRate the largest Courant number per unit time at the front
     * @param longestStep what the waves on it allow
     */
    static void adjust(Clock clock, FlowFields fields, double frontRate, double longestStep) {
        double limit = clock.controls().adjustment().maxInterfaceCourant();
        double rate = frontRate * Math.max(1, limit / FRONT_LIMIT);
        clock.adjust(largestRate(fields, fields.flux, ANY_SHARE), Math.max(rate, limit / longestStep));
        // A step that shrinks with the flow keeps the Courant number bounded, and the run would never end.
        if (clock.deltaT() < STALLED * Math.abs(clock.time())) {
            Extreme worst = Extreme.largest(fields.mesh, cell -> Fluxes.turnover(fields.mesh, fields.flux, cell));
            throw new DivergenceException("the run diverged in step " + clock.index() + ", at time " + clock.name()
                    + ": deltaT fell to " + Numbers.general(clock.deltaT(), 3) + " for the flow in cell "
                    + worst.cellId()
                    + " at " + worst.centre() + "; try a smaller maxAlphaCo, or upwind for div(rhoPhi,U). What was"
                    + " written before is kept.");
        }
    }

    /** The largest |F|/(|S| |d|) between two cells: the Courant number per unit time of LENT's advection tests. */
    static double faceRate(FvMesh mesh, double[] flux) {
        return mesh.workers.max(mesh.faces, (from, to) -> {
            double largest = 0;
            for (int face = from; face < to; face++) {
                if (mesh.joinsCells(face) && mesh.ownsFace(face)) {
                    largest = Math.max(
                            largest,
                            Math.abs(flux[face])
                                    / (mesh.areaSize[face] * mesh.offset(face).length()));
                }
            }
            return largest;
        });
    }

    /** The line for the log, unless the run has diverged. */
    static String report(FlowFields fields, Clock clock, Numerics numerics) {
        return "Courant Number max: " + Numbers.general(requireBounded(fields, clock, numerics), 6) + "\n";
    }

    /** The largest Courant number per unit time; NaN if the flux is not finite. */
    private static double largestRate(FlowFields fields, double[] flux, double leastShare) {
        return fields.mesh.workers.max(fields.mesh.ownCells, (from, to) -> {
            double largest = 0;
            for (int cell = from; cell < to; cell++) {
                double alpha = fields.alpha.values[cell];
                if (alpha >= leastShare && 1 - alpha >= leastShare) {
                    largest = Math.max(largest, Fluxes.turnover(fields.mesh, flux, cell));
                }
            }
            return largest;
        });
    }

    /** Returns the largest Courant number, or ends the run if that shows it has diverged. */
    static double requireBounded(FlowFields fields, Clock clock, Numerics numerics) {
        double[] flux = fields.frame.relative(fields.flux);
        double courant = largestRate(fields, flux, ANY_SHARE) * clock.deltaT();
        if (courant <= DIVERGED) {
            return courant;
        }
        FvMesh mesh = fields.mesh;
        Extreme worst = Extreme.largest(mesh, cell -> Fluxes.turnover(mesh, flux, cell));
        throw new DivergenceException("the run diverged in step " + clock.index() + ", at time " + clock.name() + ": "
                + (Double.isFinite(courant)
                        ? "the Courant number reached " + Numbers.general(courant, 3)
                        : "the flux is no longer finite")
                + " in cell " + worst.cellId() + " at " + worst.centre() + "; "
                + (numerics.densityEquation()
                        ? "try a smaller deltaT"
                        : "without the density equation that is to be expected wherever the densities differ")
                + ". What was written before is kept.");
    }
}

package org.rholent.solver.front;

import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.Fluxes;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.RestartState;

/**
 * Drives an interface that a case gives only as a volume fraction, and that may do anything: end on walls at a contact
 * angle, come in and leave through patches, tear and join.
 */
public final class FreeSurface {
    /** The Courant number of one move. A longer step takes several, so that the front stays within its band. */
    private static final double LONGEST_MOVE = 1.05;

    /** In cells: the farthest that the fastest part of the front goes on one set of triangles. */
    private static final double LONGEST_TRAVEL = 1.5;

    private static final int MOST_CORRECTIONS = 2;
    private static final int FITS_TO_ALPHA = 4;

    /** In cells: ψ is kept from zero by this much for marching, so that no triangle is a sliver. */
    private static final double LEAST_DEPTH = 0.05;

    private final TrackedInterface tracked;
    private final MeshSearch search;
    private final FvMesh mesh;
    private final DistanceField distance;
    private final Nodes nodes;
    private final CellField alpha;
    private final Walls walls;
    private final AlphaContour contour;
    private final SheetMotion motion;
    private final PhaseBalance balance;
    private final double[] cellLevels;
    private final double[] pointLevels;
    private Sheet sheet;
    private boolean resumed;

    /**
     * Takes the volume that alpha holds now as the one to keep.
     *
     * @param contactAngles by patch, in radians, through the phase in which alpha is 1
     */
    public FreeSurface(TrackedInterface tracked, CellField alpha, double[] contactAngles) {
        this.tracked = tracked;
        this.alpha = alpha;
        search = tracked.search;
        mesh = search.mesh;
        distance = tracked.distance;
        nodes = distance.nodes;
        walls = new Walls(search, nodes.layer, contactAngles);
        contour = new AlphaContour(search, nodes, distance);
        motion = new SheetMotion(search, nodes.layer);
        balance = new PhaseBalance(alpha, distance);
        cellLevels = new double[mesh.slots];
        pointLevels = new double[distance.points.length];
        sheet = new Sheet(tracked.placed(), nodes, walls);
        tracked.useCurvature(new SheetCurvature(() -> sheet, nodes, distance));
    }

    /** Makes the front whose volume fractions come nearest to alpha, and sets alpha to them. */
    public void startFromAlpha() {
        double[] given = alpha.values.clone();
        contour.guess(given);
        for (int fit = 0; fit <= FITS_TO_ALPHA; fit++) {
            if (fit > 0) {
                contour.improve(given, alpha.values);
            }
            take(march(0));
            measure(0);
        }
        rebuild();
        measure(0);
        for (int round = 0; round < 2 * MOST_CORRECTIONS; round++) {
            correctVolume();
        }
        measure(distance.reconstructionShift());
    }

    /** Takes the tracked front, with its distances, and the volume behind it as the one to keep. */
    public void startFromFront() {
        rebuild();
        measure(0);
        balance.target = balance.measure();
    }

    /**
     * Goes on with a front and the distances that were stored with it, if they give the present alpha.
     *
     * @return false if they do not, as after an edit of alpha, which then stays as it is
     */
    public boolean resume(Front front, double[] cellDistances, double[] pointDistances, double targetVolume) {
        if (!nodes.layer.holds(front)) {
            return false;
        }
        double[] given = alpha.values.clone();
        System.arraycopy(cellDistances, 0, distance.cells, 0, mesh.cells);
        System.arraycopy(pointDistances, 0, distance.points, 0, pointDistances.length);
        take(front);
        measure(0);
        double difference = mesh.workers.max(mesh.ownCells, (from, to) -> {
            double largest = 0;
            for (int cell = from; cell < to; cell++) {
                largest = Math.max(largest, Math.abs(given[cell] - alpha.values[cell]));
            }
            return largest;
        });
        if (difference > 0.25) {
            System.arraycopy(given, 0, alpha.values, 0, given.length);
            return false;
        }
        balance.target = Double.isNaN(targetVolume) ? balance.target : balance.meshVolume - targetVolume;
        resumed = true;
        return true;
    }

    public void carry(RestartState state) {
        // The books of a front that was stored say nothing of one that has been made anew.
        if (resumed || !state.restores()) {
            balance.target = state.number("phase.target", balance.target);
            balance.measure();
        }
    }

    /** The share of the mesh that the first phase fills. */
    public double filledShare() {
        return balance.share();
    }

    /** The spacing of the finest cell at the front; infinite if there is no front. */
    public double finestSpacing() {
        return distance.finestSpacing();
    }

    /** The largest Courant number per unit time at the front, also where it lies on faces and mixes no cell. */
    public double courantRate(double[] flux) {

        Band band = distance.cellBand;
        return Math.max(0, mesh.workers.max(band.size, (from, to) -> {
            double largest = 0;
            for (int i = from; i < to; i++) {
                int cell = band.members[i];
                boolean near = PhaseFractions.isMixed(alpha.values[cell])
                        || Math.abs(distance.cells[cell]) < 0.6 * nodes.spacing[cell];
                largest = near && cell < mesh.ownCells ? Math.max(largest, Fluxes.turnover(mesh, flux, cell)) : largest;
            }
            return largest;
        }));
    }

    /** Moves the front with a flux through one step, and sets the distances and alpha. The density is by slot. */
    public void advance(double[] flux, double[] density, double deltaT, int step) {
        motion.follow(flux, density);
        double courant = courantRate(flux) * deltaT;
        int moves = (int) Math.max(1, Math.ceil(courant / LONGEST_MOVE));
        for (int move = 0; move < moves; move++) {
            boolean due = isDue(step, courant) || contour.seedInlets(alpha, flux, false);
            move(flux, deltaT / moves, due);
        }
        // As for a closed front, the volume that is stored is that of the second phase.
        tracked.setTargetVolume(balance.meshVolume - balance.target);
    }

    /** New triangles come every 2ⁿ steps, so that no count has to be stored. */
    private static boolean isDue(int step, double courant) {
        return step % Integer.highestOneBit((int) Math.max(1, LONGEST_TRAVEL / courant)) == 0;
    }

    private void move(double[] flux, double deltaT, boolean rebuilds) {
        if (rebuilds) {
            ThinFilms.rupture(nodes, distance);
            contour.seedInlets(alpha, flux, true);
            rebuild();
        }
        if (sheet.knot.length == 0) {
            balance.target = balance.measure();
        }
        double[] before = sheet.front.vertices.clone();
        sheet.raise(balance.correction(sheet));
        balance.bookFlow(flux, deltaT / 2);
        BodyVolumes volumes = new BodyVolumes(sheet.front, mesh.emptyDirection);
        motion.advance(sheet, deltaT);
        volumes.restore();
        sheet.move(new double[before.length]);
        double travel = sheet.front.farthestFrom(before) + (rebuilds ? distance.reconstructionShift() : 0);
        sheet.refit();
        measure(travel);
        balance.bookFlow(flux, deltaT / 2);
        for (int round = 0; round < MOST_CORRECTIONS && !balance.isMet(); round++) {
            correctVolume();
        }
    }

    private void correctVolume() {
        double[] heights = balance.correction(sheet);
        sheet.raise(heights);
        sheet.refit();
        distance.lower(triangle -> sheet.mean(heights, triangle));
        tracked.volumeFractions(alpha);
        balance.measure();
    }

    private void measure(double travel) {
        tracked.followDistance(travel);
        tracked.volumeFractions(alpha);
        balance.measure();
    }

    private void rebuild() {
        FrontDistance old = tracked.placed().distance;
        take(march(LEAST_DEPTH));
        SheetFit.apply(sheet, old);
        sheet.refit();
    }

    private void take(Front front) {
        tracked.replace(front);
        sheet = new Sheet(tracked.placed(), nodes, walls);
    }

    private Front march(double leastDepth) {
        mesh.extrapolate(distance.cells, 1);
        mesh.subdomain.pointHalo().exchange(distance.points, 1);
        mesh.workers.forEach(mesh.slots, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                cellLevels[slot] = bounded(distance.cells[slot], nodes.spacing[slot], leastDepth);
            }
        });
        mesh.workers.forEach(pointLevels.length, (from, to) -> {
            for (int point = from; point < to; point++) {
                pointLevels[point] = bounded(distance.points[point], nodes.spacingAtPoint(point), leastDepth);
            }
        });
        return nodes.layer.ribbon(MarchingTetrahedra.extract(search, cellLevels, pointLevels, 0, true));
    }

    /** Beyond the band the front is a cell away, as far as a phase that an inlet has just brought is concerned. */
    private static double bounded(double distance, double spacing, double leastDepth) {
        double size = Math.abs(distance) < DistanceField.FAR ? Math.abs(distance) : spacing;
        return Math.max(size, leastDepth * spacing) * (distance < 0 ? -1 : 1);
    }
}

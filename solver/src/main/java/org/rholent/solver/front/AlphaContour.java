package org.rholent.solver.front;

import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.Condition;
import org.rholent.solver.fv.FvMesh;

/** What a volume fraction says of ψ: where to start from, and where an inlet brings a phase that is not there yet. */
final class AlphaContour {
    /** In cells: how deep a new phase starts. */
    private static final double SEED_DEPTH = 0.05;

    private final Nodes nodes;
    private final FvMesh mesh;
    private final MeshSearch search;
    private final DistanceField distance;

    AlphaContour(MeshSearch search, Nodes nodes, DistanceField distance) {
        this.search = search;
        this.nodes = nodes;
        this.mesh = nodes.mesh;
        this.distance = distance;
    }

    /** ψ = (α − ½) h, with the plain mean of α at points: a step from 0 to 1 then lies on its faces. */
    void guess(double[] alpha) {
        for (int cell = 0; cell < mesh.cells; cell++) {
            distance.cells[cell] = (alpha[cell] - 0.5) * nodes.spacing[cell];
        }
        SmallSet around = new SmallSet();
        for (int point = 0; point < distance.points.length; point++) {
            around.clear();
            search.pointInterpolation.collectCells(point, around);
            double sum = 0;
            for (int i = 0; i < around.size(); i++) {
                sum += alpha[around.get(i)] - 0.5;
            }
            distance.points[point] = around.size() == 0 ? 1 : sum / around.size() * nodes.spacingAtPoint(point);
        }
    }

    /** Shifts ψ about each cell that is given as mixed by what its fraction lacks, times its size. */
    void improve(double[] given, double[] found) {
        double[] shifts = new double[distance.points.length];
        SmallSet around = new SmallSet();
        for (int i = 0; i < distance.pointBand.size; i++) {
            int point = distance.pointBand.members[i];
            around.clear();
            search.pointInterpolation.collectCells(point, around);
            int count = 0;
            for (int cell : around.toArray()) {
                if (PhaseFractions.isMixed(given[cell])) {
                    shifts[point] += (given[cell] - found[cell]) * nodes.spacing[cell];
                    count++;
                }
            }
            shifts[point] /= Math.max(1, count);
        }
        mesh.subdomain.pointHalo().exchange(shifts, 1);
        for (int point = 0; point < shifts.length; point++) {
            distance.points[point] += shifts[point];
        }
        for (int i = 0; i < distance.cellBand.size; i++) {
            int cell = distance.cellBand.members[i];
            nodes.collectPoints(cell, around);
            double sum = 0;
            int count = 0;
            for (int point : around.toArray()) {
                sum += shifts[point];
                count += shifts[point] != 0 ? 1 : 0;
            }
            distance.cells[cell] += sum / Math.max(1, count);
        }
    }

    /**
     * Finds the points at which all the faces that let in a given phase agree on it, and ψ does not.
     *
     * @param plant whether to give them that phase
     * @return whether there are any, in any process
     */
    boolean seedInlets(CellField alpha, double[] flux, boolean plant) {
        int count = 0;
        for (int face = mesh.internalFaces; face < mesh.faces; face++) {
            int sign = entering(alpha, flux, face);
            for (int k = mesh.poly.faceStart()[face]; sign != 0 && k < mesh.poly.faceStart()[face + 1]; k++) {
                int point = mesh.poly.facePoints()[k];
                if (distance.points[point] < 0 != sign < 0 && !isContested(alpha, flux, point, sign)) {
                    count++;
                    distance.points[point] =
                            plant ? sign * SEED_DEPTH * nodes.spacingAtPoint(point) : distance.points[point];
                }
            }
        }
        return mesh.workers.communicator().sum(count) > 0;
    }

    /** The sign of the phase that a face lets in; 0 if it lets in nothing, or whatever lies behind it. */
    private int entering(CellField alpha, double[] flux, int face) {
        boolean given = face >= mesh.internalFaces && flux[face] < 0 && alpha.condition(face) == Condition.FIXED_VALUE;
        return !given ? 0 : alpha.values[mesh.neighbour[face]] < 0.5 ? -1 : 1;
    }

    private boolean isContested(CellField alpha, double[] flux, int point, int sign) {
        for (int k = nodes.pointCells.start()[point]; k < nodes.pointCells.start()[point + 1]; k++) {
            int cell = nodes.pointCells.items()[k];
            for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                if (entering(alpha, flux, mesh.linkSide[link] >> 1) == -sign) {
                    return true;
                }
            }
        }
        return false;
    }
}

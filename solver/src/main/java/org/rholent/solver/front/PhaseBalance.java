package org.rholent.solver.front;

import org.rholent.solver.fv.CellField;
import org.rholent.solver.fv.Condition;
import org.rholent.solver.fv.FvMesh;

/**
 * Keeps the books of the first phase, for fronts that enclose nothing: the volume Σ α V that it should have, which changes
 * only by what crosses the patches.
 */
final class PhaseBalance {
    /** The share of the scarcer phase that may be missing at the end of a step. The next step makes up for it. */
    private static final double TOLERANCE = 3e-4;

    /** In cells: the most that one correction moves the front. */
    private static final double LARGEST_SHIFT = 0.2;

    private final FvMesh mesh;
    private final CellField alpha;
    private final DistanceField distance;
    final double meshVolume;

    double target;
    private double measured;

    PhaseBalance(CellField alpha, DistanceField distance) {
        this.mesh = alpha.mesh;
        this.alpha = alpha;
        this.distance = distance;
        meshVolume = mesh.workers.sum(mesh.ownCells, (from, to) -> {
            double sum = 0;
            for (int cell = from; cell < to; cell++) {
                sum += mesh.volume[cell];
            }
            return sum;
        });
        target = measure();
    }

    double measure() {
        measured = mesh.workers.sum(mesh.ownCells, (from, to) -> {
            double sum = 0;
            for (int cell = from; cell < to; cell++) {
                sum += alpha.values[cell] * mesh.volume[cell];
            }
            return sum;
        });
        return measured;
    }

    double share() {
        return measured / meshVolume;
    }

    boolean isMet() {
        return Math.abs(measured - target) <= TOLERANCE * Math.min(target, meshVolume - target);
    }

    /** Books what crosses the patches in a time, with the front as it lies now. */
    void bookFlow(double[] flux, double time) {
        double outflow = mesh.workers.sum(mesh.faces - mesh.internalFaces, (from, to) -> {
            double sum = 0;
            for (int face = mesh.internalFaces + from; face < mesh.internalFaces + to; face++) {
                if (flux[face] != 0 && !mesh.joinsCells(face) && mesh.ownsFace(face)) {
                    boolean given = flux[face] < 0 && alpha.condition(face) == Condition.FIXED_VALUE;
                    sum += flux[face] * (given ? alpha.values[mesh.neighbour[face]] : wetShare(face));
                }
            }
            return sum;
        });
        target = Math.max(0, Math.min(meshVolume, target - time * outflow));
    }

    private double wetShare(int face) {
        double cell = alpha.values[mesh.owner[face]];
        if (!PhaseFractions.isMixed(cell)) {
            return cell;
        }
        int[] points = mesh.poly.facePoints();
        int first = mesh.poly.faceStart()[face];
        int count = mesh.poly.faceStart()[face + 1] - first;
        double hub = 0;
        for (int k = 0; k < count; k++) {
            hub += distance.points[points[first + k]] / count;
        }
        double share = 0;
        for (int k = 0; k < count; k++) {
            share += Simplices.positiveShare(
                    hub, distance.points[points[first + k]], distance.points[points[first + (k + 1) % count]]);
        }
        return share / count;
    }

    /**
     * By knot: the height by which the front must rise along its normal, the surplus over its area. Closed bodies keep their own volumes, and so are left
     * out, unless they are most of the front.
     */
    double[] correction(Sheet sheet) {
        Front front = sheet.front;
        double[] shares = sheet.gather(sheet.areas());
        boolean[] open = new boolean[shares.length];
        double openArea = 0;
        double area = 0;
        for (int body = 0; body + 1 < front.bodies.start.length; body++) {
            boolean ends = false;
            for (int k = front.bodies.start[body]; k < front.bodies.start[body + 1]; k++) {
                int vertex = front.bodies.members[k];
                ends |= sheet.onRim[vertex] || sheet.placed.joinedVertex[vertex] != vertex;
            }
            for (int k = front.bodies.start[body]; k < front.bodies.start[body + 1]; k++) {
                open[front.bodies.members[k]] = ends;
                area += shares[front.bodies.members[k]];
                openArea += ends ? shares[front.bodies.members[k]] : 0;
            }
        }
        boolean all = openArea < 0.25 * area;
        double height = (measured - target) / (all ? area : openArea);
        double[] heights = new double[shares.length];
        for (int at = 0; at < heights.length; at++) {
            double most = LARGEST_SHIFT * sheet.spacing(at);
            heights[at] = all || open[at] ? Math.max(-most, Math.min(most, height)) : 0;
        }
        return heights;
    }
}

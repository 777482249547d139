package org.rholent.solver.front;

import org.rholent.io.mesh.Adjacency;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.fv.Vec3;
import org.rholent.solver.meshing.DisjointSets;

/**
 * Mends the signs that a folded triangle gives to the points in front of it, which would become stray bodies at the next
 * reconstruction.
 *
 * <p>The size of ψ is right even there. Two points whose distances add up to more than the way between them have no front
 * between them, and so one sign: call them <em>tied</em>. Each set of tied cells takes the sign of its majority, and each
 * mesh point that of the cells tied to it. This holds only for a closed front, as a way can lead round a rim.
 */
final class SignRepair {
    private static final double MARGIN = 1 + 1e-6;

    private final FvMesh mesh;
    private final Adjacency pointCells;
    private final double[] cells;
    private final double[] points;

    SignRepair(MeshSearch search, double[] cells, double[] points) {
        this.mesh = search.mesh;
        this.pointCells = search.pointInterpolation.pointCells;
        this.cells = cells;
        this.points = points;
    }

    void apply(Band cellBand, Band pointBand) {
        double conflicts = mesh.workers.sum(cellBand.size, (from, to) -> {
            int count = 0;
            for (int i = from; i < to; i++) {
                count += hasConflict(cellBand.members[i]) ? 1 : 0;
            }
            return count;
        });
        if (conflicts > 0) {
            voteAmongCells(cellBand);
        }
        mesh.workers.forEach(pointBand.size, (from, to) -> {
            for (int i = from; i < to; i++) {
                followCells(pointBand.members[i]);
            }
        });
    }

    private boolean hasConflict(int cell) {
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            int other = mesh.cellOf(mesh.linkSlot[link]);
            if (other >= 0 && cells[other] * cells[cell] < 0 && isTied(cell, link)) {
                return true;
            }
        }
        return false;
    }

    private boolean isTied(int cell, int link) {
        int other = mesh.cellOf(mesh.linkSlot[link]);
        return other >= 0 && isTied(cells[cell], Vec3.at(mesh.centre, cell), cells[other], mesh.linkSlot[link]);
    }

    private boolean isTied(double distance, Vec3 position, double slotDistance, int slot) {
        Vec3 way = Vec3.at(mesh.centre, slot).minus(position);
        double sum = Math.abs(distance) + Math.abs(slotDistance);
        return Math.abs(slotDistance) < DistanceField.FAR && sum * sum > MARGIN * way.dot(way);
    }

    private void voteAmongCells(Band band) {
        DisjointSets tied = new DisjointSets(mesh.cells);
        for (int i = 0; i < band.size; i++) {
            int cell = band.members[i];
            for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                if (isTied(cell, link)) {
                    tied.join(cell, mesh.cellOf(mesh.linkSlot[link]));
                }
            }
        }
        int[] votes = new int[mesh.cells];
        for (int i = 0; i < band.size; i++) {
            votes[tied.smallest(band.members[i])] += (int) Math.signum(cells[band.members[i]]);
        }
        for (int i = 0; i < band.size; i++) {
            int cell = band.members[i];
            if (votes[tied.smallest(cell)] * cells[cell] < 0) {
                cells[cell] = -cells[cell];
            }
        }
    }

    private void followCells(int point) {
        Vec3 position = Vec3.at(mesh.poly.points(), point);
        double votes = 0;
        for (int k = pointCells.start()[point]; k < pointCells.start()[point + 1]; k++) {
            int cell = pointCells.items()[k];
            if (isTied(points[point], position, cells[cell], cell)) {
                votes += cells[cell] < 0 ? -1 : 1;
            }
        }
        if (votes * points[point] < 0) {
            points[point] = -points[point];
        }
    }
}

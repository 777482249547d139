package org.rholent.solver.front;

import static org.rholent.solver.front.DistanceField.FAR;
import static org.rholent.solver.front.DistanceField.isInBand;

import java.util.Arrays;
import org.rholent.solver.fv.FvMesh;
import org.rholent.solver.parallel.Communicator;

/**
 * Gives each region beyond the band the sign of most of the band cells around it. A single wrong sign, behind a folded
 * triangle, thus cannot turn the whole domain into the other phase.
 */
final class SignFlood {
    private final FvMesh mesh;
    private final double[] cells;
    private final double[] points;
    private final int[] queue;
    private final boolean[] flooded;

    SignFlood(FvMesh mesh, double[] cells, double[] points) {
        this.mesh = mesh;
        this.cells = cells;
        this.points = points;
        queue = new int[mesh.cells];
        flooded = new boolean[mesh.cells];
    }

    /** All distances beyond the band must be positive before. */
    void apply(Band cellBand) {
        floodFromBand(cellBand);
        floodAcrossProcesses();
    }

    private void floodFromBand(Band cellBand) {
        Arrays.fill(flooded, false);
        for (int i = 0; i < cellBand.size; i++) {
            int cell = cellBand.members[i];
            if (cells[cell] < 0) {
                markFarPoints(cell);
                for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
                    int next = mesh.cellOf(mesh.linkSlot[link]);
                    if (next >= 0 && cells[next] == FAR && !flooded[next]) {
                        floodRegion(next, 0);
                    }
                }
            }
        }
    }

    /** A region that is negative on one process is so on the next, which may have no band beside it. */
    private void floodAcrossProcesses() {
        Communicator ranks = mesh.workers.communicator();
        for (boolean spreading = ranks.size() > 1; spreading; ) {
            double[] before = Arrays.copyOfRange(cells, mesh.ownCells, mesh.cells);
            mesh.cellHalo.exchange(cells, 1);
            spreading = false;
            for (int cell = mesh.ownCells; cell < mesh.cells; cell++) {
                if (cells[cell] == -FAR && before[cell - mesh.ownCells] == FAR) {
                    if (!spreading) {
                        Arrays.fill(flooded, false);
                        spreading = true;
                    }
                    if (!flooded[cell]) {
                        floodRegion(cell, Integer.MAX_VALUE / 2);
                    }
                }
            }
            spreading = ranks.any(spreading);
        }
    }

    private void floodRegion(int seed, int givenVotes) {
        int size = 0;
        queue[size++] = seed;
        flooded[seed] = true;
        int negativeVotes = givenVotes;
        for (int i = 0; i < size; i++) {
            for (int link = mesh.linkStart[queue[i]]; link < mesh.linkStart[queue[i] + 1]; link++) {
                int next = mesh.cellOf(mesh.linkSlot[link]);
                if (next >= 0 && isInBand(cells[next])) {
                    negativeVotes += cells[next] < 0 ? 1 : -1;
                } else if (next >= 0 && !flooded[next]) {
                    flooded[next] = true;
                    queue[size++] = next;
                }
            }
        }
        for (int i = 0; i < size && negativeVotes > 0; i++) {
            cells[queue[i]] = -FAR;
            markFarPoints(queue[i]);
        }
    }

    private void markFarPoints(int negativeCell) {
        int[] faceStart = mesh.poly.faceStart();
        int[] facePoints = mesh.poly.facePoints();
        for (int link = mesh.linkStart[negativeCell]; link < mesh.linkStart[negativeCell + 1]; link++) {
            int face = mesh.linkSide[link] >> 1;
            for (int k = faceStart[face]; k < faceStart[face + 1]; k++) {
                if (points[facePoints[k]] == FAR) {
                    points[facePoints[k]] = -FAR;
                }
            }
        }
    }
}

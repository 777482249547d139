package org.rholent.solver.front;

import org.rholent.solver.fv.FvMesh;

/**
 * Makes the volume fractions add up to the volume inside the front. A distance that is linear in each tetrahedron cuts
 * O(h²κ) off a convex body, 2 % at four cells per radius, and misses rims that are thinner than a cell. The change
 * c α (1 − α) keeps alpha within its bounds, and the same cells mixed.
 */
final class AlphaVolume {
    private AlphaVolume() {}

    /** Does nothing where the front reaches a patch, as some of its volume may then lie outside the mesh. */
    static void match(FvMesh mesh, Band band, double[] alpha, double volume) {
        double[] sums = mesh.workers.sums(mesh.ownCells, 3, (from, to, part) -> {
            for (int cell = from; cell < to; cell++) {
                if (alpha[cell] < 1) {
                    part[0] += mesh.volume[cell] * (1 - alpha[cell]);
                    part[1] += mesh.volume[cell] * (1 - alpha[cell]) * alpha[cell];
                    part[2] += touchesPatch(mesh, cell) ? 1 : 0;
                }
            }
        });
        double factor = (sums[0] - volume) / sums[1];
        if (sums[2] == 0 && Math.abs(factor) < 1) {
            for (int i = 0; i < band.size; i++) {
                int cell = band.members[i];
                alpha[cell] += factor * alpha[cell] * (1 - alpha[cell]);
            }
        }
    }

    private static boolean touchesPatch(FvMesh mesh, int cell) {
        for (int link = mesh.linkStart[cell]; link < mesh.linkStart[cell + 1]; link++) {
            if (!mesh.joinsCells(mesh.linkSide[link] >> 1)) {
                return true;
            }
        }
        return false;
    }
}

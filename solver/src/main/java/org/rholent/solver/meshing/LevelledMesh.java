package org.rholent.solver.meshing;

import java.util.BitSet;
import org.rholent.io.mesh.PolyMesh;

/**
 * A hexahedral mesh with its history of refinement, as in OpenFOAM's cellLevel and pointLevel files. A cell's level is
 * the number of splits that made it, and a point's the level of the split that added it. So a cell's corners are those
 * of its points whose level is at most its own; the others hang.
 */
final class LevelledMesh {
    private final PolyMesh mesh;
    private final int[] cellLevels;
    private final int[] pointLevels;

    LevelledMesh(PolyMesh mesh, int[] cellLevels, int[] pointLevels) {
        this.mesh = mesh;
        this.cellLevels = cellLevels;
        this.pointLevels = pointLevels;
    }

    PolyMesh mesh() {
        return mesh;
    }

    int[] cellLevels() {
        return cellLevels;
    }

    int[] pointLevels() {
        return pointLevels;
    }

    /** Changes a choice of cells so that, once they are split, neighbours differ by one level at most. */
    BitSet balanced(BitSet wanted, boolean byAdding) {
        BitSet chosen = (BitSet) wanted.clone();
        int[] far = CyclicFaces.farCells(mesh);
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int face = 0; face < far.length; face++) {
                int near = mesh.owner()[face];
                int step = far[face] < 0 ? 0 : levelAfter(near, chosen) - levelAfter(far[face], chosen);
                if (Math.abs(step) > 1) {
                    int cell = (step > 0) == byAdding ? far[face] : near;
                    changed |= chosen.get(cell) != byAdding;
                    chosen.set(cell, byAdding);
                }
            }
        }
        return chosen;
    }

    private int levelAfter(int cell, BitSet split) {
        return cellLevels[cell] + (split.get(cell) ? 1 : 0);
    }

    boolean isCorner(int point, int cell) {
        return pointLevels[point] <= cellLevels[cell];
    }

    /** Four for a whole side of the cell, one for a quarter of a side. */
    int cornerCount(int face, int cell) {
        int count = 0;
        for (int i = mesh.faceStart()[face]; i < mesh.faceStart()[face + 1]; i++) {
            count += isCorner(mesh.facePoints()[i], cell) ? 1 : 0;
        }
        return count;
    }
}

package org.rholent.solver.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Gives the faces of a block's cells, in the mesh's point numbers. */
final class BlockCells {
    private static final int[] NO_FACE = {};

    private final Block block;
    private final int[] pointNumbers;
    private final int[] cornerOffsets;
    private final int[] corners = new int[8];
    private final int[] quad = new int[4];
    private final int[][] collapsedFaces = new int[6][];
    private boolean collapsed;

    BlockCells(Block block, int[] pointNumbers) {
        this.block = block;
        this.pointNumbers = pointNumbers;
        this.cornerOffsets = block.cornerOffsets();
    }

    void moveTo(int i, int j, int k) {
        int first = block.point(i, j, k);
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = pointNumbers[first + cornerOffsets[corner]];
        }
        collapsed = false;
        for (int[] edge : Hex.EDGES) {
            collapsed |= corners[edge[0]] == corners[edge[1]];
        }
        if (collapsed) {
            collapse();
        }
    }

    /** The current cell's face on one side, valid until the next call; empty if it has no area. */
    int[] face(int side) {
        if (collapsed) {
            return collapsedFaces[side];
        }
        for (int i = 0; i < quad.length; i++) {
            quad[i] = corners[Hex.SIDES[side][i]];
        }
        return quad;
    }

    private void collapse() {
        List<int[]> faces = new ArrayList<>();
        for (int side = 0; side < Hex.SIDES.length; side++) {
            int[] face = Arrays.stream(Hex.side(corners, side)).distinct().toArray();
            collapsedFaces[side] = face.length < 3 ? NO_FACE : face;
            if (face.length >= 3) {
                faces.add(face);
            }
        }
        int[][] standard = CellShape.standardise(faces);
        if (standard == null) {
            throw block.error("the block is collapsed so far that some cells are no prism, wedge, pyramid or"
                    + " tetrahedron; repeat fewer vertices");
        }
        for (int side = 0, next = 0; side < Hex.SIDES.length; side++) {
            if (collapsedFaces[side].length > 0) {
                collapsedFaces[side] = standard[next++];
            }
        }
    }
}

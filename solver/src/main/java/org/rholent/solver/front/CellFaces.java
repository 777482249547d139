package org.rholent.solver.front;

import java.util.Arrays;
import org.rholent.io.mesh.Adjacency;
import org.rholent.solver.fv.FvMesh;

/** All faces of each cell, the empty ones too. A mesh that has none of those lends its links. */
final class CellFaces {
    /** A cell has the faces at the places from {@code start[cell]} up to {@code start[cell + 1]}. */
    final int[] start;

    /** By place: twice the face, or one more. */
    private final int[] sides;

    CellFaces(FvMesh mesh) {
        if (mesh.dimensions() == 3) {
            start = mesh.linkStart;
            sides = mesh.linkSide;
        } else {
            Adjacency all = Adjacency.cellFaces(mesh.poly);
            start = all.start();
            sides = Arrays.stream(all.items()).map(face -> 2 * face).toArray();
        }
    }

    int face(int place) {
        return sides[place] >> 1;
    }
}

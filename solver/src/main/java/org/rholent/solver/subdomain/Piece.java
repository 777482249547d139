package org.rholent.solver.subdomain;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.rholent.io.mesh.PolyMesh;
import org.rholent.solver.parallel.Parcel;
import org.rholent.solver.parallel.RemoteHalo;

/** Some cells of one process with all their faces and points, the faces turned as in the whole mesh. */
final class Piece {
    final int[] cellIds;
    final int[] faceIds;

    /** By face: its patch in the whole mesh, or −1. */
    final int[] patchOf;

    /** By face: the cell on either side, or −1 if it is not in the piece. */
    final int[] owner;

    final int[] neighbour;
    final int[] faceStart;
    final int[] facePoints;
    final int[] pointIds;
    final double[] points;

    /** Takes the given cells of a part, and the faces that {@link #facesOf} gives for them. */
    Piece(StoredPart part, int[] cells, int[] faces) {
        PolyMesh mesh = part.mesh;
        cellIds = select(part.cellIds, cells);
        faceIds = select(part.faceIds, faces);
        patchOf = select(part.patchOf, faces);
        owner = new int[faces.length];
        neighbour = new int[faces.length];
        faceStart = new int[faces.length + 1];
        int[] cellIndex = indices(cells, mesh.cellCount());
        for (int i = 0; i < faces.length; i++) {
            int face = faces[i];
            int near = cellIndex[mesh.owner()[face]];
            int far = face < mesh.internalFaceCount() ? cellIndex[mesh.neighbour()[face]] : -1;
            owner[i] = part.turned[face] ? far : near;
            neighbour[i] = part.turned[face] ? near : far;
            faceStart[i + 1] = faceStart[i] + mesh.faceStart()[face + 1] - mesh.faceStart()[face];
        }
        int[] corners = new int[faceStart[faces.length]];
        boolean[] used = new boolean[mesh.pointCount()];
        for (int i = 0; i < faces.length; i++) {
            copyFace(
                    mesh.facePoints(),
                    mesh.faceStart()[faces[i]],
                    corners,
                    faceStart[i],
                    faceStart[i + 1],
                    part.turned[faces[i]]);
        }
        for (int point : corners) {
            used[point] = true;
        }
        int[] kept =
                IntStream.range(0, used.length).filter(point -> used[point]).toArray();
        facePoints = select(indices(kept, used.length), corners);
        pointIds = select(part.pointIds, kept);
        points = new double[3 * kept.length];
        RemoteHalo.pack(mesh.points(), 3, kept, points);
    }

    Piece(double[] message) {
        Parcel parcel = new Parcel(message);
        cellIds = parcel.ints();
        faceIds = parcel.ints();
        patchOf = parcel.ints();
        owner = parcel.ints();
        neighbour = parcel.ints();
        faceStart = parcel.ints();
        facePoints = parcel.ints();
        pointIds = parcel.ints();
        points = parcel.doubles();
    }

    double[] message() {
        Parcel parcel = new Parcel();
        for (int[] list : new int[][] {cellIds, faceIds, patchOf, owner, neighbour, faceStart, facePoints, pointIds}) {
            parcel.put(list);
        }
        parcel.put(points);
        return parcel.message();
    }

    /** The faces of the chosen cells, in ascending order. */
    static int[] facesOf(PolyMesh mesh, IntPredicate chosen) {
        return IntStream.range(0, mesh.faceCount())
                .filter(face -> chosen.test(mesh.owner()[face])
                        || (face < mesh.internalFaceCount() && chosen.test(mesh.neighbour()[face])))
                .toArray();
    }

    /** Copies a face's points. A turned face keeps its first point, as in OpenFOAM. */
    static void copyFace(int[] source, int sourceStart, int[] target, int from, int to, boolean turn) {
        int size = to - from;
        for (int k = 0; k < size; k++) {
            target[from + k] = source[sourceStart + (turn && k > 0 ? size - k : k)];
        }
    }

    static int[] select(int[] values, int[] indices) {
        int[] selected = new int[indices.length];
        Arrays.setAll(selected, i -> values[indices[i]]);
        return selected;
    }

    /** For each number below {@code size}, its place in a list or −1. */
    private static int[] indices(int[] list, int size) {
        int[] indices = new int[size];
        Arrays.fill(indices, -1);
        for (int i = 0; i < list.length; i++) {
            indices[list[i]] = i;
        }
        return indices;
    }
}

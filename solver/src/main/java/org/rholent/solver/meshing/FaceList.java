package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.List;
import org.rholent.io.mesh.Patch;
import org.rholent.io.mesh.PolyMesh;

/** Collects a mesh's faces in their final order: the internal ones, then each patch's. */
final class FaceList {
    private int[] start;
    private int[] points;
    private int[] owner;
    private int[] neighbour;
    private int count;
    private int internalCount;

    /** Nothing is copied if the guesses are right and all faces have four points. */
    FaceList(int expectedFaces, int expectedInternalFaces) {
        start = new int[expectedFaces + 1];
        points = new int[4 * expectedFaces];
        owner = new int[expectedFaces];
        neighbour = new int[expectedInternalFaces];
    }

    static int[] pointsOf(PolyMesh mesh, int face) {
        return Arrays.copyOfRange(mesh.facePoints(), mesh.faceStart()[face], mesh.faceStart()[face + 1]);
    }

    /** The same face seen from its other side, with the same first point. */
    static int[] flipped(int[] face) {
        int[] flipped = new int[face.length];
        Arrays.setAll(flipped, i -> face[(face.length - i) % face.length]);
        return flipped;
    }

    void addInternal(int[] face, int ownerCell, int neighbourCell) {
        neighbour = withRoom(neighbour, internalCount + 1);
        neighbour[internalCount++] = neighbourCell;
        addBoundary(face, ownerCell);
    }

    void addBoundary(int[] face, int ownerCell) {
        start = withRoom(start, count + 2);
        owner = withRoom(owner, count + 1);
        points = withRoom(points, start[count] + face.length);
        System.arraycopy(face, 0, points, start[count], face.length);
        start[count + 1] = start[count] + face.length;
        owner[count++] = ownerCell;
    }

    int count() {
        return count;
    }

    PolyMesh toMesh(double[] coordinates, List<Patch> patches) {
        return new PolyMesh(
                coordinates,
                cut(start, count + 1),
                cut(points, start[count]),
                cut(owner, count),
                cut(neighbour, internalCount),
                patches);
    }

    private static int[] withRoom(int[] array, int size) {
        return size <= array.length ? array : Arrays.copyOf(array, size + size / 2);
    }

    private static int[] cut(int[] array, int size) {
        return size == array.length ? array : Arrays.copyOf(array, size);
    }
}

package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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

    /** Orders the faces, all internal so far, by owner and then neighbour. Returns the place that each had before. */
    int[] sortInternal(int cellCount) {
        int[] order =
                sortedBy(owner, sortedBy(neighbour, IntStream.range(0, count).toArray(), cellCount), cellCount);
        int[] oldStart = start.clone();
        int[] oldPoints = Arrays.copyOf(points, start[count]);
        int[] oldOwner = owner.clone();
        int[] oldNeighbour = neighbour.clone();
        for (int face = 0; face < count; face++) {
            int size = oldStart[order[face] + 1] - oldStart[order[face]];
            System.arraycopy(oldPoints, oldStart[order[face]], points, start[face], size);
            start[face + 1] = start[face] + size;
            owner[face] = oldOwner[order[face]];
            neighbour[face] = oldNeighbour[order[face]];
        }
        return order;
    }

    /** A counting sort, which keeps the order of faces with the same cell. */
    private static int[] sortedBy(int[] cellOfFace, int[] faces, int cellCount) {
        int[] next = new int[cellCount + 1];
        for (int face : faces) {
            next[cellOfFace[face] + 1]++;
        }
        for (int cell = 0; cell < cellCount; cell++) {
            next[cell + 1] += next[cell];
        }
        int[] sorted = new int[faces.length];
        for (int face : faces) {
            sorted[next[cellOfFace[face]]++] = face;
        }
        return sorted;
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

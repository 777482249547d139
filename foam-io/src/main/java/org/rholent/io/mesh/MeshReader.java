package org.rholent.io.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.rholent.io.InputException;
import org.rholent.io.dict.Dictionary;
import org.rholent.io.dict.Value;
import org.rholent.io.internal.Tasks;

/** Puts a mesh together from its five files, and checks that they fit each other. */
final class MeshReader {
    static final String CURE = "the mesh is inconsistent, so generate it again";

    private static final int MOST_FACES_OF_A_CELL = 10_000;

    private static final List<String> NAMES = List.of("faces", "points", "owner", "neighbour", "boundary");

    private final Dictionary[] parsed = new Dictionary[NAMES.size()];
    private int[][] faces = {};
    private double[] points = {};
    private int[] owner = {};
    private int[] neighbour = {};

    private MeshReader() {}

    static PolyMesh read(Function<String, Dictionary> files) {
        MeshReader reader = new MeshReader();
        // Finding a list's end and clearing its array are serial, so the files share the cores.
        Tasks.run(NAMES.size(), index -> reader.decode(index, files.apply(NAMES.get(index))));
        return reader.assemble();
    }

    private void decode(int index, Dictionary file) {
        parsed[index] = file;
        switch (NAMES.get(index)) {
            case "faces" -> faces = faces(file);
            case "points" -> points = writtenOut(file, 0).scalars(3);
            case "owner" -> owner = writtenOut(file, 0).labels();
            case "neighbour" -> neighbour = withoutPadding(writtenOut(file, 0).labels());
            default -> {}
        }
    }

    private Dictionary file(String name) {
        return parsed[NAMES.indexOf(name)];
    }

    private PolyMesh assemble() {
        Value ownerList = list(file("owner"), 0);
        Value neighbourList = list(file("neighbour"), 0);
        int faceCount = faces[0].length - 1;
        if (owner.length != faceCount) {
            throw ownerList.error("count mismatch: " + owner.length + " owners for " + faceCount + " faces; " + CURE);
        }
        if (neighbour.length > faceCount) {
            throw neighbourList.error(
                    "count mismatch: " + neighbour.length + " neighbours for " + faceCount + " faces; " + CURE);
        }
        checkFaces(list(file("faces"), 0), faces[0], faces[1], points.length / 3);
        checkCells(ownerList, owner, neighbourList, neighbour);
        List<Patch> patches = BoundaryFile.read(file("boundary"), neighbour.length, faceCount);
        return new PolyMesh(points, faces[0], faces[1], owner, neighbour, patches);
    }

    /** One of the lists that make up a file. */
    static Value list(Dictionary file, int index) {
        List<Value> data = file.data();
        if (data.size() <= index) {
            throw new InputException(
                    file.location(), "a list is missing; the file is truncated, so restore it or write it again");
        }
        return data.get(index);
    }

    /** Only the owners of a one-cell mesh are ever all the same. */
    private static Value writtenOut(Dictionary file, int index) {
        Value list = list(file, index);
        if (list.uniformItem() != null && list.size() > MOST_FACES_OF_A_CELL) {
            throw list.error("all " + list.size() + " items are the same; " + CURE);
        }
        return list;
    }

    private static int[][] faces(Dictionary file) {
        Value first = writtenOut(file, 0);
        if (!file.header().word("class", "").equals("faceCompactList")) {
            return first.labelLists();
        }
        int[] start = first.size() == 0 ? new int[1] : first.labels();
        Value second = writtenOut(file, 1);
        int[] points = second.labels();
        if (start[0] != 0 || start[start.length - 1] != points.length) {
            throw first.error("count mismatch: the faces' offsets run from " + start[0] + " to "
                    + start[start.length - 1] + ", but " + points.length + " point labels follow; " + CURE);
        }
        return new int[][] {start, points};
    }

    /** Early releases gave every boundary face the neighbour -1. */
    private static int[] withoutPadding(int[] neighbour) {
        int length = neighbour.length;
        while (length > 0 && neighbour[length - 1] == -1) {
            length--;
        }
        return length == neighbour.length ? neighbour : Arrays.copyOf(neighbour, length);
    }

    private static void checkFaces(Value list, int[] start, int[] points, int pointCount) {
        for (int face = 0; face + 1 < start.length; face++) {
            if ((long) start[face + 1] - start[face] < 3) {
                throw list.error("face " + face + " has fewer than 3 points; " + CURE);
            }
        }
        int wrong = firstOutOfRange(points, pointCount);
        if (wrong >= 0) {
            int found = Arrays.binarySearch(start, wrong);
            throw list.error("index out of range: face " + (found >= 0 ? found : -found - 2) + " uses point "
                    + points[wrong] + ", but there are " + pointCount + " points; " + CURE);
        }
    }

    static int firstOutOfRange(int[] labels, int size) {
        for (int i = 0; i < labels.length; i++) {
            if (labels[i] < 0 || labels[i] >= size) {
                return i;
            }
        }
        return -1;
    }

    /** No file gives the number of cells, but the labels must run from 0 without a gap. */
    private static void checkCells(Value ownerList, int[] owner, Value neighbourList, int[] neighbour) {
        boolean[] used = new boolean[owner.length + 1];
        mark(ownerList, owner, used);
        mark(neighbourList, neighbour, used);
        int cells = 0;
        while (cells < owner.length && used[cells]) {
            cells++;
        }
        requireBelow(ownerList, owner, cells);
        requireBelow(neighbourList, neighbour, cells);
        for (int face = 0; face < neighbour.length; face++) {
            if (owner[face] == neighbour[face]) {
                throw neighbourList.error("face " + face + " has cell " + owner[face] + " on both sides; " + CURE);
            }
        }
    }

    private static void mark(Value list, int[] cells, boolean[] used) {
        for (int face = 0; face < cells.length; face++) {
            if (cells[face] < 0 || cells[face] >= used.length) {
                throw list.error("index out of range: face " + face + " names cell " + cells[face] + "; " + CURE);
            }
            used[cells[face]] = true;
        }
    }

    private static void requireBelow(Value list, int[] cells, int count) {
        int face = firstOutOfRange(cells, count);
        if (face >= 0) {
            throw list.error("index out of range: face " + face + " names cell " + cells[face] + ", but cell " + count
                    + " has no faces; " + CURE);
        }
    }
}

package org.rholent.io.mesh;

import java.util.Arrays;

/**
 * A list of lists in two flat arrays: row r holds {@code items[start[r]]} up to {@code start[r + 1]}, in ascending
 * order. The arrays are shared, not copied; do not change them.
 */
public final class Adjacency {
    private final int[] start;
    private final int[] items;

    private Adjacency(int[] start, int[] items) {
        this.start = start;
        this.items = items;
    }

    /** The faces of each cell. */
    public static Adjacency cellFaces(PolyMesh mesh) {
        int[] owner = mesh.owner();
        int[] neighbour = mesh.neighbour();
        int[] start = rowStarts(mesh.cellCount(), owner, neighbour);
        int[] next = start.clone();
        int[] faces = new int[owner.length + neighbour.length];
        for (int face = 0; face < owner.length; face++) {
            faces[next[owner[face]]++] = face;
            if (face < neighbour.length) {
                faces[next[neighbour[face]]++] = face;
            }
        }
        return new Adjacency(start, faces);
    }

    /** The points of each cell. */
    public static Adjacency cellPoints(PolyMesh mesh) {
        Adjacency points = unsortedCellPoints(mesh);
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            Arrays.sort(points.items, points.start[cell], points.start[cell + 1]);
        }
        return points;
    }

    private static Adjacency unsortedCellPoints(PolyMesh mesh) {
        Adjacency cellFaces = cellFaces(mesh);
        int[] faceStart = mesh.faceStart();
        int[] facePoints = mesh.facePoints();
        int[] lastCell = new int[mesh.pointCount()];
        Arrays.fill(lastCell, -1);
        int[] start = new int[mesh.cellCount() + 1];
        int[] points = new int[8 * mesh.cellCount()];
        int count = 0;
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = cellFaces.start[cell]; i < cellFaces.start[cell + 1]; i++) {
                int face = cellFaces.items[i];
                for (int j = faceStart[face]; j < faceStart[face + 1]; j++) {
                    int point = facePoints[j];
                    if (lastCell[point] != cell) {
                        lastCell[point] = cell;
                        if (count == points.length) {
                            points = Arrays.copyOf(points, count + count / 2);
                        }
                        points[count++] = point;
                    }
                }
            }

            start[cell + 1] = count;
        }
        return new Adjacency(start, count == points.length ? points : Arrays.copyOf(points, count));
    }

    /** The cells around each point. */
    public static Adjacency pointCells(PolyMesh mesh) {
        Adjacency cellPoints = unsortedCellPoints(mesh);
        int[] start = rowStarts(mesh.pointCount(), cellPoints.items);
        int[] next = start.clone();
        int[] cells = new int[cellPoints.items.length];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            for (int i = cellPoints.start[cell]; i < cellPoints.start[cell + 1]; i++) {
                cells[next[cellPoints.items[i]]++] = cell;
            }
        }
        return new Adjacency(start, cells);
    }

    /** Makes room in each row for every mention of it. */
    private static int[] rowStarts(int rowCount, int[]... mentions) {
        int[] start = new int[rowCount + 1];
        for (int[] rows : mentions) {
            for (int row : rows) {
                start[row + 1]++;
            }
        }
        for (int row = 0; row < rowCount; row++) {
            start[row + 1] += start[row];
        }
        return start;
    }

    public int[] start() {
        return start;
    }

    public int[] items() {
        return items;
    }
}

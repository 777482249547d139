package org.rholent.convert.vtk;

import java.util.Arrays;
import org.rholent.convert.IntList;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.PolyMesh;

/**
 * Recognises VTK's four standard cells by their topology, and keeps every other cell as a polyhedron.
 *
 * <p>All four are a base with one edge rising from each corner: to one apex (tetrahedron, pyramid) or to a lid (prism,
 * hexahedron). VTK wants the base's normal to point into the cell, except for the prism, whose base faces outwards.
 */
final class CellShapes {
    static final byte TETRAHEDRON = 10;
    static final byte HEXAHEDRON = 12;
    static final byte PRISM = 13;
    static final byte PYRAMID = 14;
    static final byte POLYHEDRON = 42;

    private final PolyMesh mesh;
    private final int[] faceStart;
    private final int[] facePoints;
    private final int[] cellStart;
    private final int[] cellFaces;
    private final IntList connectivity;
    private final IntList polyhedronFaces = new IntList(0);
    private final int[] base = new int[4];
    private final int[] top = new int[4];

    /** The last polyhedron that listed each point. */
    private final int[] listedBy;

    CellShapes(PolyMesh mesh) {
        this.mesh = mesh;
        faceStart = mesh.faceStart();
        facePoints = mesh.facePoints();
        Adjacency adjacency = Adjacency.cellFaces(mesh);
        cellStart = adjacency.start();
        cellFaces = adjacency.items();
        connectivity = new IntList(8 * mesh.cellCount());
        listedBy = new int[mesh.pointCount()];
        Arrays.fill(listedBy, -1);
    }

    Shape build() {
        int cells = mesh.cellCount();
        int[] ends = new int[cells];
        int[] faceEnds = new int[cells];
        byte[] types = new byte[cells];
        for (int cell = 0; cell < cells; cell++) {
            types[cell] = add(cell);
            ends[cell] = connectivity.size();
            faceEnds[cell] = types[cell] == POLYHEDRON ? polyhedronFaces.size() : -1;
        }
        int[] faces = polyhedronFaces.toArray();
        return new Shape(
                mesh.points(), connectivity.toArray(), ends, types, faces, faces.length > 0 ? faceEnds : new int[0]);
    }

    private byte add(int cell) {
        byte type = typeByFaceSizes(cell);
        if (type != POLYHEDRON && addStandard(cell, type)) {
            return type;
        }
        addPolyhedron(cell);
        return POLYHEDRON;
    }

    private byte typeByFaceSizes(int cell) {
        int triangles = 0;
        int quads = 0;
        for (int i = cellStart[cell]; i < cellStart[cell + 1]; i++) {
            int size = size(cellFaces[i]);
            if (size == 4) {
                quads++;
            } else if (size == 3) {
                triangles++;
            } else {
                return POLYHEDRON;
            }
        }
        if (triangles == 0 && quads == 6) {
            return HEXAHEDRON;
        } else if (triangles == 2 && quads == 3) {
            return PRISM;
        } else if (triangles == 4 && quads <= 1) {
            return quads == 0 ? TETRAHEDRON : PYRAMID;
        }
        return POLYHEDRON;
    }

    private boolean addStandard(int cell, byte type) {
        int corners = type == HEXAHEDRON || type == PYRAMID ? 4 : 3;
        int position = cellStart[cell];
        while (size(cellFaces[position]) != corners) {
            position++;
        }
        int baseFace = cellFaces[position];
        boolean reversed = (mesh.owner()[baseFace] == cell) != (type == PRISM);
        for (int corner = 0; corner < corners; corner++) {
            base[corner] = point(baseFace, corner, reversed);
            top[corner] = -1;
        }
        int tops = type == HEXAHEDRON || type == PRISM ? corners : 1;
        if (!findTops(cell, baseFace, corners) || !topsFit(corners, tops)) {
            return false;
        }
        for (int corner = 0; corner < corners; corner++) {
            connectivity.add(base[corner]);
        }
        for (int corner = 0; corner < tops; corner++) {
            connectivity.add(top[corner]);
        }
        return true;
    }

    /** Follows the edges that leave the base; false if two leave one corner. */
    private boolean findTops(int cell, int baseFace, int corners) {
        for (int i = cellStart[cell]; i < cellStart[cell + 1]; i++) {
            int face = cellFaces[i];
            if (face == baseFace) {
                continue;
            }
            int previous = facePoints[faceStart[face + 1] - 1];
            int previousCorner = cornerOf(previous, corners);
            for (int j = faceStart[face]; j < faceStart[face + 1]; j++) {
                int point = facePoints[j];
                int corner = cornerOf(point, corners);
                if ((corner < 0) != (previousCorner < 0)) {
                    int from = Math.max(corner, previousCorner);
                    int to = corner < 0 ? point : previous;
                    if (top[from] >= 0 && top[from] != to) {
                        return false;
                    }
                    top[from] = to;
                }
                previous = point;
                previousCorner = corner;
            }
        }
        return true;
    }

    /** Whether every corner has a top, and they are all one apex or all different. */
    private boolean topsFit(int corners, int tops) {
        for (int i = 0; i < corners; i++) {
            if (top[i] < 0) {
                return false;
            }
            for (int j = 0; j < i; j++) {
                if ((top[i] == top[j]) != (tops == 1)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int cornerOf(int point, int corners) {
        for (int corner = 0; corner < corners; corner++) {
            if (base[corner] == point) {
                return corner;
            }
        }
        return -1;
    }

    private void addPolyhedron(int cell) {
        polyhedronFaces.add(cellStart[cell + 1] - cellStart[cell]);
        for (int i = cellStart[cell]; i < cellStart[cell + 1]; i++) {
            int face = cellFaces[i];
            polyhedronFaces.add(size(face));
            for (int corner = 0; corner < size(face); corner++) {
                int point = point(face, corner, mesh.owner()[face] != cell);
                polyhedronFaces.add(point);
                if (listedBy[point] != cell) {
                    listedBy[point] = cell;
                    connectivity.add(point);
                }
            }
        }
    }

    /** Reversal keeps the first point, so that both cells of a warped face cut it into the same triangles. */
    private int point(int face, int corner, boolean reversed) {
        return facePoints[reversed && corner > 0 ? faceStart[face + 1] - corner : faceStart[face] + corner];
    }

    private int size(int face) {
        return faceStart[face + 1] - faceStart[face];
    }
}

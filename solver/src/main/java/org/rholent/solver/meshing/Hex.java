package org.rholent.solver.meshing;

/** OpenFOAM's numbering of a hexahedron's corners, edges and sides. */
final class Hex {
    /** Where each corner lies on the three axes: 0 at the low end, 1 at the high end. */
    static final int[][] CORNERS = {
        {0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 0, 1}, {1, 1, 1}, {0, 1, 1}
    };

    /** Four edges along each axis in turn, each from its low corner to its high one. */
    static final int[][] EDGES = {
        {0, 1}, {3, 2}, {7, 6}, {4, 5}, {0, 3}, {1, 2}, {5, 6}, {4, 7}, {0, 4}, {1, 5}, {2, 6}, {3, 7}
    };

    /** The low and the high side of each axis in turn, anticlockwise from outside. */
    static final int[][] SIDES = {{0, 4, 7, 3}, {1, 2, 6, 5}, {0, 1, 5, 4}, {3, 7, 6, 2}, {0, 3, 2, 1}, {4, 5, 6, 7}};

    private Hex() {}

    /** The labels that a hexahedron has at the corners of one side. */
    static int[] side(int[] labels, int side) {
        int[] corners = SIDES[side];
        return new int[] {labels[corners[0]], labels[corners[1]], labels[corners[2]], labels[corners[3]]};
    }
}

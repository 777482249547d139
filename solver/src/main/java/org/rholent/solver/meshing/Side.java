package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One of a block's six sides, numbered as in {@link Hex#SIDES}. */
record Side(Block block, int number) {

    /** The same for all sides with the same vertices. */
    static List<Integer> key(int[] vertices) {
        return Arrays.stream(vertices).sorted().boxed().toList();
    }

    static String describe(int[] vertices) {
        return Arrays.stream(vertices).mapToObj(String::valueOf).collect(Collectors.joining(" ", "(", ")"));
    }

    int[] vertices() {
        return block.sideVertices(number);
    }

    /** Whether repeated vertices leave only an edge or a point of this side. */
    boolean isCollapsed() {
        return Arrays.stream(vertices()).distinct().count() < 3;
    }

    /** The side as a grid whose u and v run from one of its corners to the next (turn 1) or previous (3) and back. */
    Grid grid(int origin, int turn) {
        int[] corners = Hex.SIDES[number];
        return new Grid(block, corners[origin], corners[(origin + turn) % 4], corners[(origin + 4 - turn) % 4]);
    }

    /** The side's grid in the order of a patch's faces, in which u runs fastest. */
    Grid grid() {
        return grid(0, number == 1 || number == 3 || number == 4 ? 1 : 3);
    }

    /** The points and cells on a side, by two indices. */
    static final class Grid {
        private final int[] cells = new int[2];
        private final int[] pointSteps = new int[2];
        private final int[] cellSteps = new int[2];
        private final int firstPoint;
        private final int firstCell;

        private Grid(Block block, int origin, int... ends) {
            int[] at = Hex.CORNERS[origin];
            int ni = block.cells(0);
            int nj = block.cells(1);
            int nk = block.cells(2);
            firstPoint = block.point(at[0] * ni, at[1] * nj, at[2] * nk);
            firstCell = block.cell(at[0] * (ni - 1), at[1] * (nj - 1), at[2] * (nk - 1));
            for (int direction = 0; direction < 2; direction++) {
                int[] end = Hex.CORNERS[ends[direction]];
                int di = end[0] - at[0];
                int dj = end[1] - at[1];
                int dk = end[2] - at[2];
                cells[direction] = Math.abs(di * ni + dj * nj + dk * nk);
                pointSteps[direction] = block.point(di, dj, dk) - block.point(0, 0, 0);
                cellSteps[direction] = block.cell(di, dj, dk) - block.cell(0, 0, 0);
            }
        }

        int uCells() {
            return cells[0];
        }

        int vCells() {
            return cells[1];
        }

        int point(int u, int v) {
            return firstPoint + u * pointSteps[0] + v * pointSteps[1];
        }

        int cell(int u, int v) {
            return firstCell + u * cellSteps[0] + v * cellSteps[1];
        }
    }
}

package org.rholent.solver.subdomain;

import java.util.Arrays;
import org.rholent.io.mesh.PolyMesh;

/** An order of the cells in which neighbours lie close together in memory: along Morton's Z-curve. */
final class CellOrder {
    /** A smaller mesh stays in the processor's cache in any order. */
    private static final int FEWEST_CELLS = 20_000;

    /** In planes of a cube of as many cells. The numbers of a block's neighbours differ by a third of one on average. */
    private static final double WIDEST_MEAN_GAP = 2;

    private static final int BITS_PER_AXIS = 10;

    private CellOrder() {}

    /** Whether the numbers of neighbours lie far apart, as most mesh generators and all refinement leave them. */
    static boolean isScattered(PolyMesh mesh) {
        long gaps = 0;
        for (int face = 0; face < mesh.internalFaceCount(); face++) {
            gaps += Math.abs(mesh.neighbour()[face] - mesh.owner()[face]);
        }
        double plane = Math.pow(mesh.cellCount(), 2.0 / 3);
        return mesh.cellCount() >= FEWEST_CELLS && gaps > WIDEST_MEAN_GAP * plane * mesh.internalFaceCount();
    }

    /** The cells in their new order. */
    static int[] of(PolyMesh mesh) {
        double[] lowest = lowestCorners(mesh);
        double[] origin = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
        for (int k = 0; k < lowest.length; k++) {
            origin[k % 3] = Math.min(origin[k % 3], lowest[k]);
        }
        double extent = Double.MIN_NORMAL;
        for (int k = 0; k < lowest.length; k++) {
            extent = Math.max(extent, lowest[k] - origin[k % 3]);
        }
        long[] keys = new long[mesh.cellCount()];
        for (int cell = 0; cell < keys.length; cell++) {
            long code = 0;
            for (int axis = 0; axis < 3; axis++) {
                long level = (long) ((lowest[3 * cell + axis] - origin[axis]) / extent * ((1 << BITS_PER_AXIS) - 1));
                for (int bit = 0; bit < BITS_PER_AXIS; bit++) {
                    code |= (level >> bit & 1) << (3 * bit + axis);
                }
            }
            keys[cell] = code << Integer.SIZE | cell;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** By cell: the least coordinates among its faces' first points, which place it well enough. */
    private static double[] lowestCorners(PolyMesh mesh) {
        double[] lowest = new double[3 * mesh.cellCount()];
        Arrays.fill(lowest, Double.MAX_VALUE);
        for (int[] cells : new int[][] {mesh.owner(), mesh.neighbour()}) {
            for (int face = 0; face < cells.length; face++) {
                int point = mesh.facePoints()[mesh.faceStart()[face]];
                for (int axis = 0; axis < 3; axis++) {
                    int k = 3 * cells[face] + axis;
                    lowest[k] = Math.min(lowest[k], mesh.points()[3 * point + axis]);
                }
            }
        }
        return lowest;
    }
}

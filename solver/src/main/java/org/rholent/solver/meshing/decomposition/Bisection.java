package org.rholent.solver.meshing.decomposition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.rholent.io.mesh.Adjacency;
import org.rholent.io.mesh.PolyMesh;

/**
 * Recursive bisection. Each piece is cut across the axis, of x, y, z and its own longest, that severs the fewest faces.
 * Pairs of cells then change sides while that severs fewer (after Kernighan and Lin 1970), so the sizes stay exact.
 */
final class Bisection {
    private static final int EXCHANGE_PASSES = 8;
    private static final int POWER_ITERATIONS = 30;

    private final PolyMesh mesh;
    private final Adjacency cellFaces;
    private final double[][] coordinates;
    private final double[] weights;
    private final int[] cells;
    private final double[] alongLongest;

    /** The first rank of the piece that each cell lies in. */
    private final int[] ranks;

    /** Takes each rank's share of the cells, in any unit. */
    Bisection(PolyMesh mesh, double[][] coordinates, double[] weights) {
        this.mesh = mesh;
        this.coordinates = coordinates;
        this.weights = weights;
        cellFaces = Adjacency.cellFaces(mesh);
        cells = IntStream.range(0, mesh.cellCount()).toArray();
        alongLongest = new double[cells.length];
        ranks = new int[cells.length];
    }

    int[] ranks() {
        divide(0, cells.length, 0, weights.length);
        return ranks;
    }

    private void divide(int from, int to, int firstRank, int endRank) {
        if (endRank - firstRank < 2) {
            return;
        }
        int secondRank = (firstRank + endRank) / 2;
        double share = Arrays.stream(weights, firstRank, secondRank).sum()
                / Arrays.stream(weights, firstRank, endRank).sum();
        int split = Math.max(
                from + secondRank - firstRank,
                Math.min(to - endRank + secondRank, from + (int) Math.round(share * (to - from))));
        Cut cut = new Cut(from, split, to, firstRank, secondRank);
        projectOnLongestAxis(from, to);
        double[] best = alongLongest;
        long fewest = Long.MAX_VALUE;
        for (double[] key : List.of(coordinates[2], coordinates[1], coordinates[0], alongLongest)) {
            cut.place(key);
            long severed = cut.severed();
            if (severed < fewest) {
                fewest = severed;
                best = key;
            }
        }
        cut.place(best);
        cut.improve();
        divide(from, split, firstRank, secondRank);
        divide(split, to, secondRank, endRank);
    }

    /** The longest axis is the dominant eigenvector of the centres' covariance. */
    private void projectOnLongestAxis(int from, int to) {
        double[] mean = new double[3];
        Arrays.setAll(
                mean,
                a -> Arrays.stream(cells, from, to)
                                .mapToDouble(cell -> coordinates[a][cell])
                                .sum()
                        / (to - from));
        double[][] spread = new double[3][3];
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                for (int i = from; i < to; i++) {
                    spread[a][b] += (coordinates[a][cells[i]] - mean[a]) * (coordinates[b][cells[i]] - mean[b]);
                }
            }
        }
        double[] axis = {1, Math.sqrt(2), Math.PI};
        for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
            double[] image = {dot(spread[0], axis), dot(spread[1], axis), dot(spread[2], axis)};
            double length = Math.sqrt(dot(image, image));
            if (length > 0) {
                Arrays.setAll(axis, a -> image[a] / length);
            }
        }
        for (int i = from; i < to; i++) {
            int cell = cells[i];
            alongLongest[cell] =
                    axis[0] * coordinates[0][cell] + axis[1] * coordinates[1][cell] + axis[2] * coordinates[2][cell];
        }
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** The two sides of a piece: {@code cells[from, split)} and {@code cells[split, to)}. */
    private final class Cut {
        private final int from;
        private final int split;
        private final int to;
        private final int firstRank;
        private final int secondRank;

        Cut(int from, int split, int to, int firstRank, int secondRank) {
            this.from = from;
            this.split = split;
            this.to = to;
            this.firstRank = firstRank;
            this.secondRank = secondRank;
        }

        void place(double[] key) {
            Ranking.select(cells, from, to, split, key);
            for (int i = from; i < to; i++) {
                ranks[cells[i]] = i < split ? firstRank : secondRank;
            }
        }

        long severed() {
            return Arrays.stream(cells, from, split)
                    .mapToLong(cell -> neighboursIn(cell, secondRank))
                    .sum();
        }

        void improve() {
            boolean improved = true;
            for (int pass = 0; improved && pass < EXCHANGE_PASSES; pass++) {
                improved = false;
                int[] leaving = candidates(from, split, secondRank);
                int[] coming = candidates(split, to, firstRank);
                for (int pair = 0; pair < Math.min(leaving.length, coming.length); pair++) {
                    improved |= exchange(leaving[pair], coming[pair]);
                }
            }
        }

        /** The places of the cells along the cut, those that gain most by crossing first. */
        private int[] candidates(int start, int end, int other) {
            return IntStream.range(start, end)
                    .filter(i -> neighboursIn(cells[i], other) > 0)
                    .boxed()
                    .sorted(Comparator.<Integer>comparingInt(i -> -gain(cells[i], other))
                            .thenComparingInt(i -> cells[i]))
                    .mapToInt(i -> i)
                    .toArray();
        }

        private boolean exchange(int i, int j) {
            int first = cells[i];
            int second = cells[j];
            int gain = gain(first, secondRank);
            ranks[first] = secondRank;
            if (gain + gain(second, firstRank) <= 0) {
                ranks[first] = firstRank;
                return false;
            }
            ranks[second] = firstRank;
            cells[i] = second;
            cells[j] = first;
            return true;
        }
    }

    private int gain(int cell, int newRank) {
        return neighboursIn(cell, newRank) - neighboursIn(cell, ranks[cell]);
    }

    private int neighboursIn(int cell, int rank) {
        int count = 0;
        for (int i = cellFaces.start()[cell]; i < cellFaces.start()[cell + 1]; i++) {
            int face = cellFaces.items()[i];
            if (face < mesh.internalFaceCount() && ranks[mesh.owner()[face] + mesh.neighbour()[face] - cell] == rank) {
                count++;
            }
        }
        return count;
    }
}

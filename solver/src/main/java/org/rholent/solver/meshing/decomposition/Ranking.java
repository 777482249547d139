package org.rholent.solver.meshing.decomposition;

import java.util.SplittableRandom;

/** Splits runs of cells by a key in linear time (Hoare's selection). Equal keys go by cell number. */
final class Ranking {
    private Ranking() {}

    /** Rearranges {@code cells[from, to)} so that those before {@code split} have the least keys. */
    static void select(int[] cells, int from, int to, int split, double[] key) {
        SplittableRandom pivots = new SplittableRandom(0);
        int low = from;
        int high = to - 1;
        while (low < high && split > low && split <= high) {
            int pivot = cells[pivots.nextInt(low, high + 1)];
            int i = low;
            int j = high;
            while (i <= j) {
                while (precedes(cells[i], pivot, key)) {
                    i++;
                }
                while (precedes(pivot, cells[j], key)) {
                    j--;
                }
                if (i <= j) {
                    int swapped = cells[i];
                    cells[i++] = cells[j];
                    cells[j--] = swapped;
                }
            }
            if (split <= j) {
                high = j;
            } else {
                low = i;
            }
        }
    }

    private static boolean precedes(int a, int b, double[] key) {
        return key[a] < key[b] || (key[a] == key[b] && a < b);
    }

    /** Arranges a run in slabs of rising keys, the first ones larger by one if need be, and returns their bounds. */
    static int[] slabs(int[] cells, int from, int to, int count, double[] key) {
        int[] bounds = new int[count + 1];
        for (int slab = 0; slab <= count; slab++) {
            bounds[slab] = from + slab * ((to - from) / count) + Math.min(slab, (to - from) % count);
        }
        arrange(cells, bounds, 0, count, key);
        return bounds;
    }

    private static void arrange(int[] cells, int[] bounds, int first, int last, double[] key) {
        if (last - first > 1) {
            int middle = (first + last) / 2;
            select(cells, bounds[first], bounds[last], bounds[middle], key);
            arrange(cells, bounds, first, middle, key);
            arrange(cells, bounds, middle, last, key);
        }
    }
}

package org.rholent.solver.meshing;

import java.util.Arrays;

/** An edge as one number, which sorts by the lower point and then the higher. */
final class Edges {
    private Edges() {}

    static long between(int a, int b) {
        return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
    }

    /** The edge from a face's point i to the next. */
    static long of(int[] face, int i) {
        return between(face[i], face[(i + 1) % face.length]);
    }

    static int lower(long edge) {
        return (int) (edge >>> Integer.SIZE);
    }

    static int higher(long edge) {
        return (int) edge;
    }

    /** Sorts the edges and gives each once. */
    static long[] distinct(long[] edges) {
        Arrays.sort(edges);
        int count = 0;
        for (long edge : edges) {
            if (count == 0 || edges[count - 1] != edge) {
                edges[count++] = edge;
            }
        }
        return Arrays.copyOf(edges, count);
    }
}

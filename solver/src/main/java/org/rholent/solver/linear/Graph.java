package org.rholent.solver.linear;

import java.util.Arrays;
import org.rholent.solver.parallel.RemoteHalo;

/**
 * Nodes joined by numbered edges, with the edges of each node listed in the order of their numbers. The nodes from
 * {@link #size} up to {@link #length} are ghosts: they belong to other processes, and have no lists.
 */
final class Graph {
    final int size;
    final int length;
    final int[] first;
    final int[] second;

    /** Fills the ghosts. */
    final RemoteHalo halo;

    /** Node i has the edges {@code incident[start[i]]} up to {@code start[i + 1]}. */
    final int[] start;

    final int[] incident;

    Graph(int size, int[] first, int[] second) {
        this(size, first, second, RemoteHalo.NONE);
    }

    Graph(int size, int[] first, int[] second, RemoteHalo halo) {
        this.size = size;
        this.first = first;
        this.second = second;
        this.halo = halo;
        length = size
                + Arrays.stream(halo.received).mapToInt(ghosts -> ghosts.length).sum();
        start = new int[size + 1];
        for (int edge = 0; edge < first.length; edge++) {
            if (lists(first[edge], edge)) {
                start[first[edge] + 1]++;
            }
            if (lists(second[edge], edge)) {
                start[second[edge] + 1]++;
            }
        }
        for (int node = 0; node < size; node++) {
            start[node + 1] += start[node];
        }
        incident = new int[start[size]];
        int[] next = start.clone();
        for (int edge = 0; edge < first.length; edge++) {
            if (lists(first[edge], edge)) {
                incident[next[first[edge]]++] = edge;
            }
            if (lists(second[edge], edge)) {
                incident[next[second[edge]]++] = edge;
            }
        }
    }

    private boolean lists(int end, int edge) {
        return end < size && first[edge] != second[edge];
    }

    /** Whether an edge joins one of this process's nodes to another node. */
    boolean counts(int edge) {
        return lists(Math.min(first[edge], second[edge]), edge);
    }

    int edgeCount() {
        return first.length;
    }

    /** Whether any edge joins two of this process's nodes. */
    boolean hasInnerEdge() {
        return Arrays.stream(incident).anyMatch(edge -> Math.max(first[edge], second[edge]) < size);
    }

    int across(int edge, int node) {
        return first[edge] + second[edge] - node;
    }
}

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
        for (int[] ends : new int[][] {first, second}) {
            for (int node : ends) {
                if (node < size) {
                    start[node + 1]++;
                }
            }
        }
        for (int node = 0; node < size; node++) {
            start[node + 1] += start[node];
        }
        incident = new int[start[size]];
        int[] next = start.clone();
        for (int edge = 0; edge < first.length; edge++) {
            if (first[edge] < size) {
                incident[next[first[edge]]++] = edge;
            }
            if (second[edge] < size) {
                incident[next[second[edge]]++] = edge;
            }
        }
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

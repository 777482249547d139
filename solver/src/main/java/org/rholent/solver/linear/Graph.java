package org.rholent.solver.linear;

/** Nodes joined by numbered edges, with the edges of each node listed in the order of their numbers. */
final class Graph {
    final int size;
    final int[] first;
    final int[] second;

    /** Node i has the edges {@code incident[start[i]]} up to {@code start[i + 1]}. */
    final int[] start;

    final int[] incident;

    Graph(int size, int[] first, int[] second) {
        this.size = size;
        this.first = first;
        this.second = second;
        start = new int[size + 1];
        for (int edge = 0; edge < first.length; edge++) {
            start[first[edge] + 1]++;
            start[second[edge] + 1]++;
        }
        for (int node = 0; node < size; node++) {
            start[node + 1] += start[node];
        }
        incident = new int[start[size]];
        int[] next = start.clone();
        for (int edge = 0; edge < first.length; edge++) {
            incident[next[first[edge]]++] = edge;
            incident[next[second[edge]]++] = edge;
        }
    }

    int edgeCount() {
        return first.length;
    }

    int across(int edge, int node) {
        return first[edge] + second[edge] - node;
    }
}

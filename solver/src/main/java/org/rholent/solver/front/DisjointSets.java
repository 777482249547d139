package org.rholent.solver.front;

import java.util.Arrays;

/** Sets of indices that can be joined; each is known by its smallest member. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, index -> index);
    }

    void join(int a, int b) {
        int first = smallest(a);
        int second = smallest(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    int smallest(int member) {
        int index = member;
        while (parent[index] != index) {
            parent[index] = parent[parent[index]];
            index = parent[index];
        }
        return index;
    }
}

package org.rholent.solver.meshing;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Union-find over the numbers from 0, in which the smallest member stands for its set. */
public final class DisjointSets {
    private final int[] parent;

    public DisjointSets(int size) {
        parent = new int[size];
        Arrays.setAll(parent, member -> member);
    }

    public void join(int a, int b) {
        int rootA = smallest(a);
        int rootB = smallest(b);
        parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    }

    public int smallest(int member) {
        while (parent[member] != member) {
            parent[member] = parent[parent[member]];
            member = parent[member];
        }
        return member;
    }

    public int count() {
        return (int) IntStream.range(0, parent.length)
                .filter(member -> parent[member] == member)
                .count();
    }

    /** Each member's set, the sets counted from 0 in the order of their smallest members. */
    public int[] numbered() {
        int[] sets = new int[parent.length];
        int count = 0;
        for (int member = 0; member < sets.length; member++) {
            sets[member] = parent[member] == member ? count++ : sets[parent[member]];
        }
        return sets;
    }
}

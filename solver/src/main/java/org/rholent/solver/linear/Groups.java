package org.rholent.solver.linear;

/** The inverse of a map from items to groups: group g has {@code members[start[g]]} up to {@code start[g + 1]}. */
public final class Groups {
    public final int[] start;
    public final int[] members;

    /** Members are listed in ascending order. An item whose group is negative belongs to none. */
    public Groups(int[] groupOf, int groupCount) {
        start = new int[groupCount + 1];
        for (int group : groupOf) {
            if (group >= 0) {
                start[group + 1]++;
            }
        }
        for (int group = 0; group < groupCount; group++) {
            start[group + 1] += start[group];
        }
        members = new int[start[groupCount]];
        int[] next = start.clone();
        for (int item = 0; item < groupOf.length; item++) {
            if (groupOf[item] >= 0) {
                members[next[groupOf[item]]++] = item;
            }
        }
    }

    /** Sums the items' values into each of the groups {@code from} up to {@code to}. */
    void sum(double[] values, double[] sums, int from, int to) {
        int k = start[from];
        for (int group = from; group < to; group++) {
            int end = start[group + 1];
            double sum = 0;
            while (k < end) {
                sum += values[members[k++]];
            }
            sums[group] = sum;
        }
    }
}

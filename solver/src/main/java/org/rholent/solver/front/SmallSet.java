package org.rholent.solver.front;

import java.util.Arrays;

/** A few dozen distinct indices in the order of their arrival. At that size a scan beats a hash. */
final class SmallSet {
    private int[] items = new int[32];
    private int size;

    /** Tells whether the index is new. */
    boolean add(int index) {
        for (int i = size - 1; i >= 0; i--) {
            if (items[i] == index) {
                return false;
            }
        }
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = index;
        return true;
    }

    int get(int place) {
        return items[place];
    }

    int size() {
        return size;
    }

    void clear() {
        size = 0;
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}

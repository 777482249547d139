package org.rholent.convert;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
    private int[] items;
    private int size;

    public IntList(int capacity) {
        items = new int[capacity];
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2 + 16);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public int size() {
        return size;
    }

    /** The items. The list must not be changed afterwards, as the array may be its own. */
    public int[] toArray() {
        return size == items.length ? items : Arrays.copyOf(items, size);
    }
}

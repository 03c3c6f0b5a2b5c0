package org.yaccls.core.support;

import java.util.Arrays;

/** A growable list of unboxed ints that also serves as a stack. */
public final class IntList {
    private static final int INITIAL_CAPACITY = 8;

    private int[] values;
    private int size;

    public IntList() {
        values = new int[INITIAL_CAPACITY];
    }

    public IntList(int expectedSize) {
        values = new int[expectedSize + INITIAL_CAPACITY];
    }

    public void add(int value) {
        if (size == values.length) {
            grow();
        }
        values[size++] = value;
    }

    /** A method of its own, which keeps {@link #add} short enough for the compiler to inline. */
    private void grow() {
        values = Arrays.copyOf(values, 2 * size);
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int last() {
        return values[size - 1];
    }

    public int removeLast() {
        return values[--size];
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public int[] toSortedArray() {
        int[] sorted = toArray();
        Arrays.sort(sorted);
        return sorted;
    }
}

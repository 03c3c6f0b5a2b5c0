package org.yaccls.core.support;

import java.util.ArrayDeque;
import java.util.ArrayList;

/** A priority queue for small priorities from 0 up. The lowest comes first, and of equal ones the oldest. */
public final class BucketQueue<T> {
    private final ArrayList<ArrayDeque<T>> buckets = new ArrayList<>();

    /** All buckets below it are empty. */
    private int lowest;

    private int size;

    public void add(int priority, T element) {
        while (buckets.size() <= priority) {
            buckets.add(new ArrayDeque<>(1));
        }
        buckets.get(priority).add(element);
        lowest = Math.min(lowest, priority);
        size++;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** The queue must not be empty. */
    public T remove() {
        while (buckets.get(lowest).isEmpty()) {
            lowest++;
        }
        size--;
        return buckets.get(lowest).remove();
    }
}

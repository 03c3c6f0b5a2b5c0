package org.yaccls.core.support;

import java.util.Arrays;

/** The frontier of Dijkstra's algorithm over int nodes. Of two equal costs, the lower node comes first. */
public final class CostQueue {
    /** What {@link #take} returns when no node is left. */
    public static final int EMPTY = -1;

    private static final int INITIAL_CAPACITY = 16;

    /** By node. */
    private long[] best;

    // A binary heap of the offers: no entry comes before its parent.
    private int[] nodes = new int[INITIAL_CAPACITY];
    private long[] costs = new long[INITIAL_CAPACITY];
    private int size;

    public CostQueue() {
        this(INITIAL_CAPACITY);
    }

    /** @param expectedNodes nodes may be higher, but then take a little longer */
    public CostQueue(int expectedNodes) {
        best = new long[expectedNodes];
        Arrays.fill(best, Long.MAX_VALUE);
    }

    /** Returns whether this is the cheapest way to the node so far. */
    public boolean offer(int node, long cost) {
        if (cost >= cost(node)) {
            return false;
        }
        if (node >= best.length) {
            int known = best.length;
            best = Arrays.copyOf(best, 2 * node + 1);
            Arrays.fill(best, known, best.length, Long.MAX_VALUE);
        }
        best[node] = cost;
        push(node, cost);
        return true;
    }

    /** The cheapest node not yet taken, or {@link #EMPTY}. */
    public int take() {
        while (size > 0) {
            int node = nodes[0];
            // An offer that was underbid stays in the queue, and is skipped here.
            boolean isBest = costs[0] == best[node];
            removeFirst();
            if (isBest) {
                return node;
            }
        }
        return EMPTY;
    }

    /** The cheapest offer for the node so far; {@code Long.MAX_VALUE} if there was none. */
    public long cost(int node) {
        return node < best.length ? best[node] : Long.MAX_VALUE;
    }

    private void push(int node, long cost) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
        }
        int at = size++;
        while (at > 0 && comesBefore(node, cost, (at - 1) / 2)) {
            int parent = (at - 1) / 2;
            put(at, nodes[parent], costs[parent]);
            at = parent;
        }
        put(at, node, cost);
    }

    private void removeFirst() {
        int node = nodes[--size];
        long cost = costs[size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && comesBefore(nodes[child + 1], costs[child + 1], child)) {
                child++;
            }
            if (comesBefore(node, cost, child)) {
                break;
            }
            put(at, nodes[child], costs[child]);
            at = child;
        }
        put(at, node, cost);
    }

    private boolean comesBefore(int node, long cost, int entry) {
        return cost != costs[entry] ? cost < costs[entry] : node < nodes[entry];
    }

    private void put(int entry, int node, long cost) {
        nodes[entry] = node;
        costs[entry] = cost;
    }
}

package org.yaccls.core.support;

import java.util.BitSet;

/** A directed graph whose nodes are the ints from 0 up to, but without, its size. */
public final class Relation {
    private static final int[] NONE = {};

    private final int[][] successors;

    /** The arrays must not change afterwards. */
    public Relation(int[][] successors) {
        this.successors = successors;
    }

    /**
     * The same edges turned around, with ascending successors.
     *
     * @param newSize above every successor
     */
    public Relation reversed(int newSize) {
        int[] degrees = new int[newSize];
        for (int[] targets : successors) {
            for (int target : targets) {
                degrees[target]++;
            }
        }
        int[][] sources = withRoomFor(degrees);
        for (int node = size() - 1; node >= 0; node--) {
            for (int target : successors[node]) {
                sources[target][--degrees[target]] = node;
            }
        }
        return new Relation(sources);
    }

    private static int[][] withRoomFor(int[] degrees) {
        int[][] successors = new int[degrees.length][];
        for (int node = 0; node < degrees.length; node++) {
            successors[node] = degrees[node] == 0 ? NONE : new int[degrees[node]];
        }
        return successors;
    }

    public int size() {
        return successors.length;
    }

    /** In the order added. The caller must not change the array. */
    public int[] successors(int node) {
        return successors[node];
    }

    /** The nodes that a path of zero or more edges leads to. */
    public BitSet reachableFrom(int start) {
        BitSet seen = new BitSet();
        IntList todo = new IntList();
        seen.set(start);
        todo.add(start);
        while (!todo.isEmpty()) {
            for (int next : successors[todo.removeLast()]) {
                if (!seen.get(next)) {
                    seen.set(next);
                    todo.add(next);
                }
            }
        }
        return seen;
    }

    /** Collects edges in any order. */
    public static final class Builder {
        private final int[] degrees;

        /** The source and then the target of each edge. */
        private final IntList edges;

        public Builder(int size) {
            degrees = new int[size];
            edges = new IntList(size);
        }

        public void add(int from, int to) {
            degrees[from]++;
            edges.add(from);
            edges.add(to);
        }

        public Relation build() {
            int[][] successors = withRoomFor(degrees);
            int[] filled = new int[degrees.length];
            for (int i = 0; i < edges.size(); i += 2) {
                int from = edges.get(i);
                successors[from][filled[from]++] = edges.get(i + 1);
            }
            return new Relation(successors);
        }
    }
}

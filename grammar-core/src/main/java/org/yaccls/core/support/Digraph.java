package org.yaccls.core.support;

import java.util.function.Consumer;

/**
 * Strongly connected components (Tarjan, "Depth-First Search and Linear Graph Algorithms"), and the closure of sets
 * that DeRemer and Pennello build on them and call "Digraph". FIRST, FOLLOW and lookahead sets are all such closures.
 */
public final class Digraph {
    private static final int UNVISITED = 0;

    /** Above every depth, so that an edge into a finished component lowers nothing. */
    private static final int FINISHED = Integer.MAX_VALUE;

    private Digraph() {}

    /**
     * Grows each set to the least F with F(x) = sets(x) ∪ ⋃ {F(y) | x relates to y}.
     *
     * <p>The nodes of a component reach each other, so they end with one set. The components that it reaches are
     * finished before it, so a single pass over the edges is enough.
     */
    public static void close(Relation relation, FrozenBits[] sets) {
        forEachComponent(relation, members -> {
            // Every other member is the successor of some member, so this gathers their own sets too.
            FrozenBits united = sets[members.get(0)];
            for (int i = 0; i < members.size(); i++) {
                for (int next : relation.successors(members.get(i))) {
                    united = united.union(sets[next]);
                }
            }
            for (int i = 0; i < members.size(); i++) {
                sets[members.get(i)] = united;
            }
        });
    }

    /** Numbers each node's component so that no edge leads to a higher number. */
    public static int[] components(Relation relation) {
        int[] component = new int[relation.size()];
        // The nodes without successors come first.
        int[] count = {0};
        for (int node = 0; node < component.length; node++) {
            if (relation.successors(node).length == 0) {
                component[node] = count[0]++;
            }
        }
        forEachComponent(relation, members -> {
            for (int i = 0; i < members.size(); i++) {
                component[members.get(i)] = count[0];
            }
            count[0]++;
        });
        return component;
    }

    /**
     * Visits a component only after all those that it reaches, and leaves out the nodes without successors. The visitor
     * must not keep the list.
     *
     * <p>The depth-first search keeps its own stack, {@code path}. A node stays on a second stack, {@code open}, until
     * its component is finished. If it reaches no node lower on that stack, it and all above it are a component.
     */
    private static void forEachComponent(Relation relation, Consumer<IntList> visitor) {
        int[] depth = new int[relation.size()];
        int[] lowestReached = new int[relation.size()];
        int[] nextEdge = new int[relation.size()];
        IntList open = new IntList();
        IntList path = new IntList();
        IntList members = new IntList();
        for (int node = 0; node < relation.size(); node++) {
            if (relation.successors(node).length == 0) {
                depth[node] = FINISHED;
                lowestReached[node] = FINISHED;
            }
        }
        for (int root = 0; root < relation.size(); root++) {
            if (depth[root] == UNVISITED) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.last();
                if (depth[node] == UNVISITED) {
                    open.add(node);
                    depth[node] = open.size();
                    lowestReached[node] = open.size();
                }
                int[] successors = relation.successors(node);
                int edge = nextEdge[node];
                int lowest = lowestReached[node];
                while (edge < successors.length && depth[successors[edge]] != UNVISITED) {
                    lowest = Math.min(lowest, lowestReached[successors[edge++]]);
                }
                nextEdge[node] = edge;
                lowestReached[node] = lowest;
                if (edge < successors.length) {
                    // The edge is looked at again when the search comes back.
                    path.add(successors[edge]);
                    continue;
                }
                path.removeLast();
                if (lowestReached[node] == depth[node]) {
                    members.clear();
                    while (open.size() >= depth[node]) {
                        lowestReached[open.last()] = FINISHED;
                        members.add(open.removeLast());
                    }
                    visitor.accept(members);
                }
            }
        }
    }
}

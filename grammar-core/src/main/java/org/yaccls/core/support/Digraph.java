package org.yaccls.core.support;

import java.util.function.Consumer;

/** Tarjan's strongly connected components, and the set closure that DeRemer and Pennello build on them. */
public final class Digraph {
    private static final int DONE = Integer.MAX_VALUE;

    private Digraph() {}

    /** Grows each row to the least F with F(x) = sets(x) ∪ ⋃ {F(y) | x relates to y}. */
    public static void close(Relation relation, BitMatrix sets) {
        forEachComponent(relation, members -> {
            int head = members.get(0);
            for (int i = 0; i < members.size(); i++) {
                for (int next : relation.successors(members.get(i))) {
                    sets.or(head, sets, next);
                }
            }
            for (int i = 1; i < members.size(); i++) {
                sets.or(members.get(i), sets, head);
            }
        });
    }

    /** Numbers each node's component so that no edge leads to a higher number. */
    public static int[] components(Relation relation) {
        int[] component = new int[relation.size()];
        int[] count = {0};
        forEachComponent(relation, members -> {
            for (int i = 0; i < members.size(); i++) {
                component[members.get(i)] = count[0];
            }
            count[0]++;
        });
        return component;
    }

    /** Visits a component only after all those that it reaches. */
    private static void forEachComponent(Relation relation, Consumer<IntList> visitor) {
        int[] depth = new int[relation.size()];
        int[] low = new int[relation.size()];
        int[] nextEdge = new int[relation.size()];
        IntList open = new IntList();
        IntList path = new IntList();
        IntList members = new IntList();
        for (int root = 0; root < relation.size(); root++) {
            if (depth[root] == 0) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.last();
                if (depth[node] == 0) {
                    open.add(node);
                    depth[node] = open.size();
                    low[node] = open.size();
                }
                int[] successors = relation.successors(node);
                if (nextEdge[node] < successors.length) {
                    int next = successors[nextEdge[node]];
                    if (depth[next] == 0) {
                        path.add(next);
                    } else {
                        low[node] = Math.min(low[node], low[next]);
                        nextEdge[node]++;
                    }
                    continue;
                }
                path.removeLast();
                if (low[node] == depth[node]) {
                    members.clear();
                    while (open.size() >= depth[node]) {
                        low[open.last()] = DONE;
                        members.add(open.removeLast());
                    }
                    visitor.accept(members);
                }
            }
        }
    }
}

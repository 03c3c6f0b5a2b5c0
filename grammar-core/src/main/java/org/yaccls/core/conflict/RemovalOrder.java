package org.yaccls.core.conflict;

import java.util.Comparator;
import java.util.List;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;

/**
 * SAIDE's order of removal (Passos, Bigonha and Bigonha, 5.2). A state passes lookaheads to the states that it leads
 * to, so removing its conflict may remove theirs. Conflicts are sorted topologically by the strongly connected
 * components of that graph, which are those of the automaton itself.
 */
final class RemovalOrder {
    private RemovalOrder() {}

    static List<Cell> sort(ParseTable table) {
        List<Cell> conflicts = table.conflicts();
        if (conflicts.stream()
                .allMatch(cell -> cell.actions().equals(conflicts.get(0).actions()))) {
            return conflicts;
        }
        Relation graph = graph(table);
        int[] component = Digraph.components(graph);
        int[] depth = depths(graph, component, table.automaton().stateCount());
        return conflicts.stream()
                .sorted(Comparator.comparingInt(cell -> depth[component[cell.state()]]))
                .toList();
    }

    /**
     * The nodes are the states, and after them the shift rows, through which states lead to what they shift into. A state
     * that has no conflict and leads nowhere does not matter, and most transitions go to such states.
     */
    private static Relation graph(ParseTable table) {
        Automaton automaton = table.automaton();
        int stateCount = automaton.stateCount();
        boolean[] matters = new boolean[stateCount];
        for (int state = 0; state < stateCount; state++) {
            matters[state] = automaton.transitionCount(state) > 0 || table.hasCells(state);
        }
        int[][] successors = new int[stateCount + automaton.shiftRowCount()][];
        IntList next = new IntList();
        for (int state = 0; state < stateCount; state++) {
            int row = stateCount + automaton.shifts(state).number();
            if (successors[row] == null) {
                successors[row] = those(automaton.shifts(state).targets(), matters, next);
            }
            next.clear();
            if (successors[row].length > 0) {
                next.add(row);
            }
            for (int go = automaton.firstGoto(state); go < automaton.firstGoto(state + 1); go++) {
                if (matters[automaton.gotoTarget(go)]) {
                    next.add(automaton.gotoTarget(go));
                }
            }
            successors[state] = next.toArray();
        }
        return new Relation(successors);
    }

    private static int[] those(int[] states, boolean[] matters, IntList scratch) {
        scratch.clear();
        for (int state : states) {
            if (matters[state]) {
                scratch.add(state);
            }
        }
        return scratch.toArray();
    }

    /**
     * The length of the longest path to each component, where one that is only a row does not count. Sorting by it is
     * topological, and keeps components of equal depth in the order of their states. An edge always leads to a lower
     * component number, so one pass downwards is enough.
     */
    private static int[] depths(Relation graph, int[] component, int stateCount) {
        Relation.Builder builder = new Relation.Builder(component.length);
        int[] weight = new int[component.length];
        for (int node = 0; node < component.length; node++) {
            if (graph.successors(node).length > 0) {
                builder.add(component[node], node);
            }
            if (node < stateCount) {
                weight[component[node]] = 1;
            }
        }
        Relation members = builder.build();
        int[] depth = new int[component.length];
        for (int from = component.length - 1; from >= 0; from--) {
            for (int node : members.successors(from)) {
                for (int next : graph.successors(node)) {
                    int to = component[next];
                    if (to != from) {
                        depth[to] = Math.max(depth[to], depth[from] + weight[to]);
                    }
                }
            }
        }
        return depth;
    }
}

package org.yaccls.core.automaton;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.support.Relation;

/** The transitions of an automaton, backwards. A state's list is made when it is first asked for. */
final class Predecessors {
    /** A trial of a fix asks for only a few, and searching for those is quicker than indexing all. */
    private static final int MAX_SEARCHES = 16;

    /** @param rowsInto from a state to the numbers of the {@link ShiftRow}s that lead into it */
    private record Index(Relation gotoSources, Relation rowsInto, Relation statesOfRow) {}

    private final Automaton automaton;
    private final Lazy<Index> index = new Lazy<>();
    private final Map<Integer, int[]> known = new ConcurrentHashMap<>();

    Predecessors(Automaton automaton) {
        this.automaton = automaton;
    }

    /** Ascending. */
    int[] of(int state) {
        int[] sources = known.get(state);
        if (sources == null) {
            sources = known.size() < MAX_SEARCHES ? search(state) : lookUp(index.get(this::buildIndex), state);
            known.put(state, sources);
        }
        return sources;
    }

    private int[] search(int state) {
        IntList sources = new IntList();
        int symbol = automaton.accessingSymbol(state);
        if (automaton.grammar().isToken(symbol)) {
            for (int source = 0; source < automaton.stateCount(); source++) {
                if (automaton.target(source, symbol) == state) {
                    sources.add(source);
                }
            }
        } else {
            for (int go = 0; go < automaton.gotoCount(); go++) {
                if (automaton.gotoTarget(go) == state) {
                    sources.add(automaton.gotoSource(go));
                }
            }
        }
        return sources.toArray();
    }

    private Index buildIndex() {
        int[][] targetsOfRow = new int[automaton.shiftRowCount()][0];
        Relation.Builder states = new Relation.Builder(automaton.shiftRowCount());
        for (int state = 0; state < automaton.stateCount(); state++) {
            ShiftRow row = automaton.shifts(state);
            targetsOfRow[row.number()] = row.targets();
            states.add(row.number(), state);
        }
        Relation.Builder gotos = new Relation.Builder(automaton.stateCount());
        for (int go = 0; go < automaton.gotoCount(); go++) {
            gotos.add(automaton.gotoTarget(go), automaton.gotoSource(go));
        }
        return new Index(gotos.build(), new Relation(targetsOfRow).reversed(automaton.stateCount()), states.build());
    }

    private static int[] lookUp(Index index, int state) {
        int[] rows = index.rowsInto.successors(state);
        if (rows.length == 0) {
            return index.gotoSources.successors(state);
        }
        IntList states = new IntList();
        for (int row : rows) {
            for (int source : index.statesOfRow.successors(row)) {
                states.add(source);
            }
        }
        return states.toSortedArray();
    }
}

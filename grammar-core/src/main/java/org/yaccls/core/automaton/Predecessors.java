package org.yaccls.core.automaton;

import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;
import org.jspecify.annotations.Nullable;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** The transitions of an automaton, backwards. A state's list is made when it is first asked for. */
final class Predecessors {
    private final Relation gotoSources;

    /** From a state to the numbers of the {@link ShiftRow}s that lead into it. */
    private final Relation rowsInto;

    private final Relation statesOfRow;

    /** By state, and only for those that a token leads into. */
    private final AtomicReferenceArray<int @Nullable []> known;

    Predecessors(Automaton automaton) {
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
        statesOfRow = states.build();
        gotoSources = gotos.build();
        rowsInto = new Relation(targetsOfRow).reversed(automaton.stateCount());
        known = new AtomicReferenceArray<>(automaton.stateCount());
    }

    /** Ascending. */
    int[] of(int state) {
        int[] rows = rowsInto.successors(state);
        if (rows.length == 0) {
            return gotoSources.successors(state);
        }
        int[] sources = known.get(state);
        if (sources == null) {
            sources = statesWith(rows);
            known.set(state, sources);
        }
        return sources;
    }

    private int[] statesWith(int[] rows) {
        IntList states = new IntList();
        for (int row : rows) {
            for (int state : statesOfRow.successors(row)) {
                states.add(state);
            }
        }
        return states.toSortedArray();
    }
}

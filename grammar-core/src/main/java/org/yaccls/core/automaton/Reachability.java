package org.yaccls.core.automaton;

import java.util.BitSet;
import org.yaccls.core.support.IntList;

/** Finds the states that a parser can reach. Precedence removes shifts, and with them perhaps the only way into a state. */
final class Reachability {
    private final Automaton automaton;
    private final CellRow[] cells;
    private final BitSet reachable = new BitSet();
    private final IntList todo = new IntList();

    private Reachability(Automaton automaton, CellRow[] cells) {
        this.automaton = automaton;
        this.cells = cells;
    }

    static BitSet of(Automaton automaton, CellRow[] cells) {
        Reachability search = new Reachability(automaton, cells);
        if (automaton.isLr0() && search.keepsFirstWayIntoEachState()) {
            search.reachable.set(0, automaton.stateCount());
        } else {
            search.searchFromStart();
        }
        return search.reachable;
    }

    /** A quick proof that every state is reachable, which holds for most grammars. */
    private boolean keepsFirstWayIntoEachState() {
        for (int state = Automaton.START_STATE + 1; state < automaton.stateCount(); state++) {
            if (!isEnabled(automaton.firstPredecessor(state), state)) {
                return false;
            }
        }
        return true;
    }

    private boolean isEnabled(int state, int target) {
        Cell cell = cells[state].cell(automaton.accessingSymbol(target));
        return cell == null || cell.hasShift();
    }

    private void searchFromStart() {
        boolean[] isRowFollowed = new boolean[automaton.shiftRowCount()];
        reach(Automaton.START_STATE);
        while (!todo.isEmpty()) {
            int state = todo.removeLast();
            ShiftRow row = automaton.shifts(state);
            if (!isRowFollowed[row.number()]) {
                isRowFollowed[row.number()] = cells[state].tokens().isEmpty();
                for (int target : row.targets()) {
                    if (!reachable.get(target) && isEnabled(state, target)) {
                        reach(target);
                    }
                }
            }
            for (int go = automaton.firstGoto(state); go < automaton.firstGoto(state + 1); go++) {
                reach(automaton.gotoTarget(go));
            }
        }
    }

    private void reach(int state) {
        if (!reachable.get(state)) {
            reachable.set(state);
            todo.add(state);
        }
    }
}

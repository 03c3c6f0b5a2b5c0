package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.support.IntList;

/** Collects the transitions of an {@link Automaton}, state by state. */
final class Transitions {
    final ShiftRow.Pool rowPool = new ShiftRow.Pool();
    final List<ShiftRow> shiftRows;

    /** By state, with one more entry for the end of the last. */
    final IntList firstGoto;

    final IntList gotoTargets;

    /** The numbers are only what to make room for. */
    Transitions(int states, int gotos) {
        shiftRows = new ArrayList<>(states);
        firstGoto = new IntList(states);
        gotoTargets = new IntList(gotos);
        firstGoto.add(0);
    }

    /** Adds a goto of the next state. They must come by ascending symbol. */
    void addGoto(int target) {
        gotoTargets.add(target);
    }

    int countOfLastState() {
        int state = shiftRows.size() - 1;
        return shiftRows.get(state).targets().length + firstGoto.last() - firstGoto.get(state);
    }

    void finishState(ShiftRow shifts) {
        shiftRows.add(shifts);
        firstGoto.add(gotoTargets.size());
    }
}

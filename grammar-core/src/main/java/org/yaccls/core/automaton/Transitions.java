package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.support.IntList;

/** Collects the transitions of an {@link Automaton}, state by state. */
final class Transitions {
    final ShiftRow.Pool rowPool = new ShiftRow.Pool();
    final List<ShiftRow> shiftRows = new ArrayList<>();

    /** By state, with one more entry for the end of the last. */
    final IntList firstGoto = new IntList();

    final IntList gotoTargets = new IntList();

    Transitions() {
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

package org.yaccls.core.automaton;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.yaccls.core.grammar.GrammarChange;
import org.yaccls.core.support.Cancellation;

/** The LR(0) automaton of an edited grammar, made from the earlier one, and how the states of the two correspond. */
final class AutomatonChange {
    private record RowPair(int before, int after) {}

    private final EarlierStates earlier;
    private final Automaton before;
    private final Automaton after;

    /** By new state: the old one with its kernel, or a number past the old states. */
    private final int[] kernelIds;

    private final int[] newState;

    AutomatonChange(Automaton before, GrammarChange change, Cancellation cancellation) {
        this.before = before;
        earlier = new EarlierStates(before, change);
        Lr0Builder builder = new Lr0Builder(change.after(), earlier);
        after = builder.build(cancellation);
        kernelIds = builder.kernelIds();
        newState = new int[before.stateCount()];
        Arrays.fill(newState, Automaton.NO_STATE);
        for (int state = 0; state < kernelIds.length; state++) {
            if (oldState(state) != Automaton.NO_STATE) {
                newState[oldState(state)] = state;
            }
        }
    }

    Automaton after() {
        return after;
    }

    /** The old state with the same kernel, or {@link Automaton#NO_STATE}. */
    int oldState(int state) {
        return kernelIds[state] < newState.length ? kernelIds[state] : Automaton.NO_STATE;
    }

    /** Whether a new state has the items and transitions of its old one. */
    boolean isUntouched(int state) {
        return earlier.isUntouched(kernelIds[state]);
    }

    /** The new states that have gained or lost a transition into them. */
    BitSet withOtherPredecessors() {
        BitSet changed = new BitSet();
        Set<RowPair> compared = new HashSet<>();
        for (int old = 0; old < newState.length; old++) {
            if (newState[old] == Automaton.NO_STATE) {
                compare(old, Automaton.NO_STATE, compared, changed);
            }
        }
        for (int state = 0; state < after.stateCount(); state++) {
            if (!isUntouched(state)) {
                compare(oldState(state), state, compared, changed);
            }
        }
        return changed;
    }

    /** Adds the targets that only one of two states has. Either state may be missing. */
    private void compare(int old, int state, Set<RowPair> compared, BitSet changed) {
        ShiftRow oldRow = old == Automaton.NO_STATE ? ShiftRow.EMPTY : before.shifts(old);
        ShiftRow row = state == Automaton.NO_STATE ? ShiftRow.EMPTY : after.shifts(state);
        boolean areRowsNew = compared.add(new RowPair(oldRow.number(), row.number()));
        if (old != Automaton.NO_STATE) {
            int first = areRowsNew ? 0 : before.shiftCount(old);
            for (int i = first; i < before.transitionCount(old); i++) {
                int target = newState[before.targetAt(old, i)];
                if (target != Automaton.NO_STATE && !leads(after, state, target)) {
                    changed.set(target);
                }
            }
        }
        if (state != Automaton.NO_STATE) {
            int first = areRowsNew ? 0 : after.shiftCount(state);
            for (int i = first; i < after.transitionCount(state); i++) {
                int target = after.targetAt(state, i);
                if (!leads(before, old, oldState(target))) {
                    changed.set(target);
                }
            }
        }
    }

    private static boolean leads(Automaton automaton, int source, int target) {
        return source != Automaton.NO_STATE
                && target != Automaton.NO_STATE
                && automaton.target(source, automaton.accessingSymbol(target)) == target;
    }

    /** The old goto between the same two states as a new one; negative if there was none. */
    int oldGoto(int go) {
        int source = oldState(after.gotoSource(go));
        int target = oldState(after.gotoTarget(go));
        return leads(before, source, target) ? before.gotoOn(source, before.accessingSymbol(target)) : -1;
    }
}

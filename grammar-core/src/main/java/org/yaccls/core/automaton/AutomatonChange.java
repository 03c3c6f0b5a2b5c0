package org.yaccls.core.automaton;

import java.util.Arrays;
import java.util.BitSet;
import org.yaccls.core.grammar.GrammarChange;
import org.yaccls.core.support.Cancellation;

/** The LR(0) automaton of an edited grammar, made from the earlier one, and how the states of the two correspond. */
final class AutomatonChange {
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
        for (int old = 0; old < newState.length; old++) {
            if (newState[old] == Automaton.NO_STATE) {
                addLostTargets(old, changed);
            }
        }
        for (int state = 0; state < after.stateCount(); state++) {
            if (!isUntouched(state)) {
                addGainedTargets(state, changed);
                if (oldState(state) != Automaton.NO_STATE) {
                    addLostTargets(oldState(state), changed);
                }
            }
        }
        return changed;
    }

    private void addLostTargets(int old, BitSet changed) {
        int source = newState[old];
        for (int oldTarget : before.targets(old)) {
            int target = newState[oldTarget];
            if (target != Automaton.NO_STATE && !leads(after, source, target)) {
                changed.set(target);
            }
        }
    }

    private void addGainedTargets(int state, BitSet changed) {
        for (int target : after.targets(state)) {
            if (!leads(before, oldState(state), oldState(target))) {
                changed.set(target);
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

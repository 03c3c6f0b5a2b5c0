package org.yaccls.core.automaton;

import org.yaccls.core.grammar.GrammarChange;
import org.yaccls.core.support.BitRenumbering;
import org.yaccls.core.support.FrozenBits;

/**
 * The LR(0) states from before an edit, in the numbers of the edited grammar. Arrays whose numbers stay are shared.
 *
 * <p>A state is <i>untouched</i> if its kernel is still there, and no nonterminal that it opens has other rules. Its
 * closure is then the same, and so are its reductions and the kernels that it leads to.
 */
final class EarlierStates {
    private final Automaton automaton;
    private final GrammarChange change;
    private final BitRenumbering tokens;
    private final int[][] kernels;
    private final boolean[] untouched;

    EarlierStates(Automaton automaton, GrammarChange change) {
        this.automaton = automaton;
        this.change = change;
        tokens = change.tokenRenumbering();
        kernels = new int[automaton.stateCount()][];
        untouched = new boolean[automaton.stateCount()];
        for (int state = 0; state < kernels.length; state++) {
            kernels[state] = change.newItems(automaton.kernel(state));
            untouched[state] = kernels[state].length > 0 && !opensChangedNonterminal(state);
        }
    }

    private boolean opensChangedNonterminal(int state) {
        for (int go = automaton.firstGoto(state); go < automaton.firstGoto(state + 1); go++) {
            if (change.hasOtherRules(automaton.gotoSymbol(go))) {
                return true;
            }
        }
        return false;
    }

    Automaton automaton() {
        return automaton;
    }

    /** Empty if the edit has removed the rule of one of its items. */
    int[] kernel(int old) {
        return kernels[old];
    }

    /** False for a number past the last state. */
    boolean isUntouched(int old) {
        return old < untouched.length && untouched[old];
    }

    /** Of an untouched state. */
    int[] reductions(int old) {
        return change.newRules(automaton.reductions(old));
    }

    FrozenBits tokensOf(ShiftRow old) {
        return tokens.apply(old.tokens());
    }
}

package org.yaccls.core.automaton;

import java.util.List;

/**
 * A state and token for which the automaton offers several actions.
 *
 * @param state the automaton's state; {@link ParseTable#number} gives the generator's number for it
 */
public record Cell(int state, int token, List<Action> offered, Resolution resolution) {
    /** The actions that precedence leaves. */
    public List<Action> actions() {
        return resolution.survivors();
    }

    public boolean hasShift() {
        return !actions().isEmpty() && actions().get(0).isShift();
    }

    public List<Integer> reducedRules() {
        return actions().stream().filter(a -> !a.isShift()).map(Action::rule).toList();
    }
}

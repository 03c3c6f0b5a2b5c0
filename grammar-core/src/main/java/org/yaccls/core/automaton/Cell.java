package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cell of the parse table, that is, a state and a token, for which the automaton offers several actions. It is a
 * conflict unless precedence settles it.
 *
 * @param state the automaton's state; {@link ParseTable#number} gives the generator's number for it
 * @param offered the actions before precedence: the shift, if any, and then the reductions by ascending rule
 */
public record Cell(int state, int token, List<Action> offered, Resolution resolution) {
    /** A prime above the number of tokens of nearly every grammar. */
    private static final int STATE_WEIGHT = 4093;

    /** The actions that precedence leaves. */
    public List<Action> actions() {
        return resolution.survivors();
    }

    public boolean hasShift() {
        return !actions().isEmpty() && actions().get(0).isShift();
    }

    public List<Integer> reducedRules() {
        List<Integer> rules = new ArrayList<>(actions().size());
        for (Action action : actions()) {
            if (!action.isShift()) {
                rules.add(action.rule());
            }
        }
        return Collections.unmodifiableList(rules);
    }

    // Written out, as the methods that Java makes for a record are slow under its quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell that
                && state == that.state
                && token == that.token
                && offered.equals(that.offered)
                && resolution.equals(that.resolution);
    }

    @Override
    public int hashCode() {
        return state * STATE_WEIGHT + token;
    }
}

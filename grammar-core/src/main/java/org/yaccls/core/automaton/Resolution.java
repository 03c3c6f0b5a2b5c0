package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.grammar.Precedences;

/**
 * What precedence leaves of the actions for one token.
 *
 * @param survivors the shift, if it survives, and then the reductions by ascending rule
 * @param isError whether a non-associative level makes the token a syntax error, whatever survives
 */
public record Resolution(List<Action> survivors, boolean isError) {
    /** Rules meet the shift one at a time, in order. Once the shift has lost, the later rules are not compared. */
    public static Resolution of(List<Action> actions, int token, Precedences precedences) {
        List<Action> survivors = new ArrayList<>(actions.size());
        boolean shifts = !actions.isEmpty() && actions.get(0).isShift();
        boolean isError = false;
        for (Action action : actions.subList(shifts ? 1 : 0, actions.size())) {
            Precedences.Ruling ruling = shifts ? precedences.between(action.rule(), token) : Precedences.Ruling.NONE;
            isError |= ruling == Precedences.Ruling.ERROR;
            shifts &= ruling != Precedences.Ruling.REDUCE && ruling != Precedences.Ruling.ERROR;
            if (ruling != Precedences.Ruling.SHIFT && ruling != Precedences.Ruling.ERROR) {
                survivors.add(action);
            }
        }
        if (shifts) {
            survivors.add(0, Action.SHIFT);
        }
        return new Resolution(List.copyOf(survivors), isError);
    }

    public boolean isConflict() {
        return survivors.size() > 1;
    }

    /**
     * What the parser does: by default a shift beats a reduction, and an earlier rule a later one. Null is an error.
     */
    public @Nullable Action taken() {
        return isError || survivors.isEmpty() ? null : survivors.get(0);
    }
}

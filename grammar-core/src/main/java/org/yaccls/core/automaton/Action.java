package org.yaccls.core.automaton;

import org.jspecify.annotations.Nullable;

/** One thing that a parser can do with its next token: shift it, or reduce a rule. */
public record Action(int rule) {
    private static final int NO_RULE = -1;

    public static final Action SHIFT = new Action(NO_RULE);

    public static Action reduce(int rule) {
        return new Action(rule);
    }

    public boolean isShift() {
        return rule < 0;
    }

    // Written out, as the methods that Java makes for a record are slow under its quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Action that && rule == that.rule;
    }

    @Override
    public int hashCode() {
        return rule;
    }
}

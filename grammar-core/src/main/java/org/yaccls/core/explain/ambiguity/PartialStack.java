package org.yaccls.core.explain.ambiguity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.FrozenBits;

/** The known top of one parser's stack, and the reductions that led to it since the last shift. */
final class PartialStack {
    private static final int NO_RULE = -1;

    /** From the lowest known state up. */
    final int[] states;

    /** The tokens that these reductions allow next; null for all. */
    final @Nullable FrozenBits allowed;

    /** The stack that reducing {@link #rule} turned into this one; null just after a shift. */
    private final @Nullable PartialStack before;

    private final int rule;

    PartialStack(int[] states, @Nullable FrozenBits allowed) {
        this(states, allowed, null, NO_RULE);
    }

    private PartialStack(int[] states, @Nullable FrozenBits allowed, @Nullable PartialStack before, int rule) {
        this.states = states;
        this.allowed = allowed;
        this.before = before;
        this.rule = rule;
    }

    int top() {
        return states[states.length - 1];
    }

    /** After a shift, any token may come next. */
    PartialStack shifted(int target) {
        int[] result = Arrays.copyOf(states, states.length + 1);
        result[states.length] = target;
        return new PartialStack(result, null);
    }

    boolean hasSameStates(PartialStack other) {
        return top() == other.top() && Arrays.equals(states, other.states);
    }

    PartialStack reduced(int reducedRule, int[] result, FrozenBits stillAllowed) {
        return new PartialStack(result, stillAllowed, this, reducedRule);
    }

    /** The same history, with more known of what lies below. */
    PartialStack onTopOf(int[] below) {
        return below.length == 0 ? this : new PartialStack(concat(below, states), allowed, before, rule);
    }

    /** The rules reduced since the last shift, in order. */
    Deque<Integer> reductions() {
        Deque<Integer> rules = new ArrayDeque<>();
        for (PartialStack at = this; at.before != null; at = at.before) {
            rules.push(at.rule);
        }
        return rules;
    }

    boolean hasReduced() {
        return before != null;
    }

    static int[] concat(int[] below, int[] above) {
        if (below.length == 0) {
            return above;
        }
        int[] joined = Arrays.copyOf(below, below.length + above.length);
        System.arraycopy(above, 0, joined, below.length, above.length);
        return joined;
    }

    boolean allowsTokenWith(PartialStack other) {
        return allowed == null || other.allowed == null || allowed.intersects(other.allowed);
    }

    /** The tokens that both parsers allow next; null for all. */
    @Nullable
    FrozenBits allowedWith(PartialStack other) {
        if (allowed == null) {
            return other.allowed;
        }
        return other.allowed == null ? allowed : allowed.common(other.allowed);
    }
}

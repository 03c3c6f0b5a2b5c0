package org.yaccls.core.automaton;

import java.util.HashMap;
import java.util.Map;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.IntKey;
import org.yaccls.core.support.RankedBits;

/**
 * The transitions of a state on tokens. States with the same ones share a row: in SQL grammars, hundreds of states shift
 * the same hundreds of keywords. A pass over all transitions is several times quicker if it takes each row only once.
 */
public final class ShiftRow {
    static final ShiftRow EMPTY = new ShiftRow(0, FrozenBits.EMPTY, new RankedBits(FrozenBits.EMPTY), new int[0]);

    private final int number;
    private final FrozenBits tokens;
    private final RankedBits ranks;
    private final int[] targets;

    private ShiftRow(int number, FrozenBits tokens, RankedBits ranks, int[] targets) {
        this.number = number;
        this.tokens = tokens;
        this.ranks = ranks;
        this.targets = targets;
    }

    /** Below {@link Automaton#shiftRowCount}. It depends on the edits that led to the grammar, so no result may. */
    public int number() {
        return number;
    }

    public FrozenBits tokens() {
        return tokens;
    }

    /** By ascending token. The caller must not change the array. */
    public int[] targets() {
        return targets;
    }

    int target(int token) {
        int index = ranks.indexOf(token);
        return index < 0 ? Automaton.NO_STATE : targets[index];
    }

    /** Numbers the rows of one automaton. */
    static final class Pool {
        private final Map<IntKey, ShiftRow> byTargets = new HashMap<>();
        private int count = 1;

        /** The row with these targets, which is made if it is new. */
        ShiftRow intern(FrozenBits tokens, int[] targets) {
            if (targets.length == 0) {
                return EMPTY;
            }
            IntKey key = new IntKey(targets);
            ShiftRow row = byTargets.get(key);
            if (row == null) {
                row = new ShiftRow(count++, tokens, new RankedBits(tokens), targets);
                byTargets.put(key, row);
            }
            return row;
        }

        /** A row from before an edit, with the numbers after it. */
        ShiftRow addRenumbered(ShiftRow old, FrozenBits tokens, int[] targets) {
            RankedBits ranks = tokens.equals(old.tokens) ? old.ranks : new RankedBits(tokens);
            return new ShiftRow(count++, tokens, ranks, targets);
        }

        int count() {
            return count;
        }
    }
}

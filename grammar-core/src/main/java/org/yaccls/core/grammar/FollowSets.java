package org.yaccls.core.grammar;

import java.util.BitSet;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.Relation;

/**
 * The tokens that can come after each symbol, in any context.
 *
 * <pre>
 * FOLLOW(X) = ⋃ { FIRST(β) | A: α X β } ∪ ⋃ { FOLLOW(A) | A: α X β and β is nullable }
 * </pre>
 */
public final class FollowSets {
    private final Grammar grammar;
    private final FirstSets first;
    private final FrozenBits[] follow;

    public FollowSets(Grammar grammar, FirstSets first) {
        this.grammar = grammar;
        this.first = first;
        follow = FrozenBits.emptySets(grammar.symbolCount());
        Relation.Builder endsRuleOf = new Relation.Builder(grammar.symbolCount());
        for (int item = 0; item < grammar.itemCount(); item++) {
            int symbol = grammar.symbolAfterDot(item);
            if (symbol != Grammar.NO_SYMBOL) {
                follow[symbol] = follow[symbol].union(first.ofRest(item + 1));
                if (grammar.isRestNullable(item + 1)) {
                    endsRuleOf.add(symbol, grammar.lhs(grammar.rule(item)));
                }
            }
        }
        Digraph.close(endsRuleOf.build(), follow);
    }

    public BitSet of(int symbol) {
        return follow[symbol].toBitSet();
    }

    /** The tokens that can come next at an item's dot. */
    public BitSet at(int item) {
        BitSet tokens = first.ofRest(item).toBitSet();
        if (grammar.isRestNullable(item)) {
            tokens.or(of(grammar.lhs(grammar.rule(item))));
        }
        return tokens;
    }
}

package org.yaccls.core.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.Relation;

/**
 * The tokens that each symbol can begin with. A token begins with itself.
 *
 * <pre>
 * FIRST(A) = ⋃ { FIRST(X) | A: α X β and α is nullable }
 * </pre>
 */
public final class FirstSets {
    public static final int NO_ITEM = -1;

    private final Grammar grammar;

    private final FrozenBits[] first;

    public FirstSets(Grammar grammar) {
        this.grammar = grammar;
        first = FrozenBits.emptySets(grammar.symbolCount());
        for (int token = 0; token < grammar.tokenCount(); token++) {
            first[token] = FrozenBits.only(token);
        }
        Digraph.close(leftCorners(grammar), first);
    }

    /** Relates a nonterminal to each symbol that can come first in one of its rules. */
    public static Relation leftCorners(Grammar grammar) {
        Relation.Builder corners = new Relation.Builder(grammar.symbolCount());
        for (int rule = 0; rule < grammar.ruleCount(); rule++) {
            for (int item = grammar.firstItem(rule); item < grammar.lastItem(rule); item++) {
                int symbol = grammar.symbolAfterDot(item);
                corners.add(grammar.lhs(rule), symbol);
                if (!grammar.isNullable(symbol)) {
                    break;
                }
            }
        }
        return corners.build();
    }

    public BitSet of(int symbol) {
        return first[symbol].toBitSet();
    }

    /** The tokens that the symbols after an item's dot can begin with. */
    public FrozenBits ofRest(int item) {
        FrozenBits tokens = FrozenBits.EMPTY;
        for (int at = item; grammar.symbolAfterDot(at) != Grammar.NO_SYMBOL; at++) {
            tokens = tokens.union(first[grammar.symbolAfterDot(at)]);
            if (!grammar.isNullable(grammar.symbolAfterDot(at))) {
                break;
            }
        }
        return tokens;
    }

    public boolean startsWith(int symbol, int token) {
        return first[symbol].get(token);
    }

    public boolean startsWithAny(int symbol, FrozenBits tokens) {
        return first[symbol].intersects(tokens);
    }

    /**
     * The first item at or after this one, in the same rule, whose next symbol can begin with the token while all
     * symbols in between can be empty. Returns {@link #NO_ITEM} if there is none.
     */
    public int itemStartingWith(int item, int token) {
        for (int at = item; grammar.symbolAfterDot(at) != Grammar.NO_SYMBOL; at++) {
            if (startsWith(grammar.symbolAfterDot(at), token)) {
                return at;
            }
            if (!grammar.isNullable(grammar.symbolAfterDot(at))) {
                break;
            }
        }
        return NO_ITEM;
    }

    /** Every item that fits {@link #itemStartingWith}, from left to right. */
    public List<Integer> itemsStartingWith(int item, int token) {
        List<Integer> items = new ArrayList<>(0);
        int at = itemStartingWith(item, token);
        while (at != NO_ITEM) {
            items.add(at);
            at = grammar.isNullable(grammar.symbolAfterDot(at)) ? itemStartingWith(at + 1, token) : NO_ITEM;
        }
        return items;
    }
}

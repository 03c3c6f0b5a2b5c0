package org.yaccls.core.grammar;

import java.util.BitSet;
import java.util.List;
import org.yaccls.core.support.Relation;
import org.yaccls.core.syntax.definition.Definition;

/**
 * Which symbols and rules of a definition take part in some sentence. They must be <i>productive</i>, that is, derive a
 * string of tokens, and be reachable from the start symbol through productive rules. Indexes are those of the
 * definition.
 */
public final class Usefulness {
    // The definition's rules as arrays, which SourceMap uses too.
    final int[] lhs;
    final int[][] rhs;

    private final BitSet productive;
    private final BitSet reachable;
    private final BitSet productiveRules = new BitSet();

    public Usefulness(Definition definition) {
        List<Definition.RuleEntry> rules = definition.rules();
        int symbolCount = definition.symbols().size();
        lhs = new int[rules.size()];
        rhs = new int[rules.size()][];
        for (int rule = 0; rule < lhs.length; rule++) {
            lhs[rule] = rules.get(rule).lhs();
            List<Integer> symbols = rules.get(rule).rhs();
            rhs[rule] = new int[symbols.size()];
            for (int position = 0; position < rhs[rule].length; position++) {
                rhs[rule][position] = symbols.get(position);
            }
        }
        // The first rule is a start rule, and its left-hand side is the first symbol that is no token.
        int accept = lhs[0];
        productive = Derivability.productive(accept, symbolCount, lhs, rhs);
        Relation.Builder mentions = new Relation.Builder(symbolCount);
        for (int rule = 0; rule < lhs.length; rule++) {
            if (firstUnproductive(rule) == Grammar.NO_SYMBOL) {
                productiveRules.set(rule);
                for (int symbol : rhs[rule]) {
                    if (symbol >= accept) {
                        mentions.add(lhs[rule], symbol);
                    }
                }
            }
        }
        reachable = mentions.build().reachableFrom(accept);
    }

    /** Whether the symbol derives a string of tokens. */
    public boolean isProductive(int symbol) {
        return productive.get(symbol);
    }

    /** False for a token. */
    public boolean isUsefulNonterminal(int symbol) {
        return productive.get(symbol) && reachable.get(symbol);
    }

    public boolean isUsefulRule(int rule) {
        return productiveRules.get(rule) && reachable.get(lhs[rule]);
    }

    /** How often the symbol stands on the rule's right-hand side. */
    public int countOf(int symbol, int rule) {
        int count = 0;
        for (int used : rhs[rule]) {
            count += used == symbol ? 1 : 0;
        }
        return count;
    }

    /** The first symbol of the rule that derives no string of tokens, or {@link Grammar#NO_SYMBOL}. */
    public int firstUnproductive(int rule) {
        for (int symbol : rhs[rule]) {
            if (symbol >= lhs[0] && !productive.get(symbol)) {
                return symbol;
            }
        }
        return Grammar.NO_SYMBOL;
    }
}

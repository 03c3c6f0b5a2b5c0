package org.yaccls.core.grammar;

import java.util.BitSet;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;

/**
 * Finds the productive symbols, which derive some string of tokens, and the nullable ones, which derive the empty string.
 *
 * <p>A rule proves its left-hand side once all its symbols are proven. Each rule counts down those that are not, so
 * every occurrence of a symbol is looked at once.
 */
final class Derivability {
    private Derivability() {}

    /** Tokens included. The arrays are indexed by rule. */
    static BitSet productive(int tokenCount, int symbolCount, int[] lhs, int[][] rhs) {
        BitSet productive = deriving(tokenCount, symbolCount, lhs, rhs);
        productive.set(0, tokenCount);
        return productive;
    }

    static BitSet nullable(int tokenCount, int symbolCount, int[] lhs, int[][] rhs) {
        // Only the few rules without a token can prove anything.
        IntList candidates = new IntList();
        for (int rule = 0; rule < lhs.length; rule++) {
            if (!hasToken(rhs[rule], tokenCount)) {
                candidates.add(rule);
            }
        }
        int[] candidateLhs = new int[candidates.size()];
        int[][] candidateRhs = new int[candidates.size()][];
        for (int i = 0; i < candidates.size(); i++) {
            candidateLhs[i] = lhs[candidates.get(i)];
            candidateRhs[i] = rhs[candidates.get(i)];
        }
        return deriving(tokenCount, symbolCount, candidateLhs, candidateRhs);
    }

    private static boolean hasToken(int[] symbols, int tokenCount) {
        for (int symbol : symbols) {
            if (symbol < tokenCount) {
                return true;
            }
        }
        return false;
    }

    /** The nonterminals that derive a string of tokens by these rules. */
    private static BitSet deriving(int tokenCount, int symbolCount, int[] lhs, int[][] rhs) {
        Relation.Builder builder = new Relation.Builder(symbolCount);
        int[] unprovenSymbols = new int[lhs.length];
        IntList proven = new IntList();
        for (int rule = 0; rule < lhs.length; rule++) {
            for (int symbol : rhs[rule]) {
                if (symbol >= tokenCount) {
                    unprovenSymbols[rule]++;
                    builder.add(symbol, rule);
                }
            }
            if (unprovenSymbols[rule] == 0) {
                proven.add(lhs[rule]);
            }
        }
        Relation uses = builder.build();
        BitSet deriving = new BitSet();
        while (!proven.isEmpty()) {
            int symbol = proven.removeLast();
            if (!deriving.get(symbol)) {
                deriving.set(symbol);
                for (int rule : uses.successors(symbol)) {
                    if (--unprovenSymbols[rule] == 0) {
                        proven.add(lhs[rule]);
                    }
                }
            }
        }
        return deriving;
    }
}

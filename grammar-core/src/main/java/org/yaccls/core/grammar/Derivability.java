package org.yaccls.core.grammar;

import java.util.BitSet;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Relation;

/** The linear-time fixed point behind both "nullable" and "productive". */
final class Derivability {
    private Derivability() {}

    /** The symbols that derive some string, possibly the empty one, over the alphabet. */
    static BitSet symbolsDeriving(BitSet alphabet, int symbolCount, int[] lhs, int[][] rhs) {
        Relation.Builder builder = new Relation.Builder(symbolCount);
        int[] unproven = new int[lhs.length];
        IntList proven = new IntList();
        alphabet.stream().forEach(proven::add);
        for (int rule = 0; rule < lhs.length; rule++) {
            unproven[rule] = rhs[rule].length;
            for (int symbol : rhs[rule]) {
                builder.add(symbol, rule);
            }
            if (unproven[rule] == 0) {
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
                    if (--unproven[rule] == 0) {
                        proven.add(lhs[rule]);
                    }
                }
            }
        }
        return deriving;
    }
}

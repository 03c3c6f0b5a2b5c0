package org.yaccls.core.grammar;

import java.util.BitSet;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.Relation;

/** The ways in which nonterminals derive themselves. */
public final class Recursion {
    private final Cycles left;
    private final Cycles right;
    private final Cycles whole;
    private final Cycles any;

    public Recursion(Grammar grammar) {
        Relation.Builder endsWith = new Relation.Builder(grammar.symbolCount());
        Relation.Builder consistsOf = new Relation.Builder(grammar.symbolCount());
        Relation.Builder holds = new Relation.Builder(grammar.symbolCount());
        for (int rule = 0; rule < grammar.ruleCount(); rule++) {
            boolean emptyBefore = true;
            for (int item = grammar.firstItem(rule); item < grammar.lastItem(rule); item++) {
                int symbol = grammar.symbolAfterDot(item);
                holds.add(grammar.lhs(rule), symbol);
                if (grammar.isRestNullable(item + 1)) {
                    endsWith.add(grammar.lhs(rule), symbol);
                    if (emptyBefore) {
                        consistsOf.add(grammar.lhs(rule), symbol);
                    }
                }
                emptyBefore &= grammar.isNullable(symbol);
            }
        }
        left = new Cycles(FirstSets.leftCorners(grammar));
        right = new Cycles(endsWith.build());
        whole = new Cycles(consistsOf.build());
        any = new Cycles(holds.build());
    }

    /** Whether it can hold itself anywhere. */
    public boolean isRecursive(int symbol) {
        return any.join(symbol, symbol);
    }

    public boolean isLeftRecursive(int symbol) {
        return left.join(symbol, symbol);
    }

    public boolean isRightRecursive(int symbol) {
        return right.join(symbol, symbol);
    }

    /** Whether it derives exactly itself, which gives each of its sentences endlessly many trees. */
    public boolean derivesItself(int symbol) {
        return whole.join(symbol, symbol);
    }

    /** Whether each of the two can begin with the other. */
    public boolean beginWithEachOther(int one, int other) {
        return left.join(one, other);
    }

    /** Whether each of the two can end with the other. */
    public boolean endWithEachOther(int one, int other) {
        return right.join(one, other);
    }

    private static final class Cycles {
        private final int[] component;
        private final BitSet onCycle = new BitSet();

        Cycles(Relation relation) {
            component = Digraph.components(relation);
            for (int node = 0; node < component.length; node++) {
                for (int next : relation.successors(node)) {
                    if (component[next] == component[node]) {
                        onCycle.set(node);
                    }
                }
            }
        }

        boolean join(int one, int other) {
            return onCycle.get(one) && component[one] == component[other];
        }
    }
}

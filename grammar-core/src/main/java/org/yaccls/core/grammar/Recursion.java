package org.yaccls.core.grammar;

import java.util.BitSet;
import org.yaccls.core.support.Digraph;
import org.yaccls.core.support.Relation;

/**
 * The ways in which nonterminals derive themselves. Each is a cycle in one relation between a rule's left-hand side and
 * its symbols: it begins with, ends with, consists of or contains the symbol, where nullable symbols may be left out.
 */
public final class Recursion {
    private final Cycles beginsWithCycles;
    private final Cycles endsWithCycles;
    private final Cycles consistsOfCycles;
    private final Cycles containsCycles;

    public Recursion(Grammar grammar) {
        Relation.Builder beginsWith = new Relation.Builder(grammar.symbolCount());
        Relation.Builder endsWith = new Relation.Builder(grammar.symbolCount());
        Relation.Builder consistsOf = new Relation.Builder(grammar.symbolCount());
        Relation.Builder contains = new Relation.Builder(grammar.symbolCount());
        for (int rule = 0; rule < grammar.ruleCount(); rule++) {
            boolean emptyBefore = true;
            for (int item = grammar.firstItem(rule); item < grammar.lastItem(rule); item++) {
                int symbol = grammar.symbolAfterDot(item);
                if (grammar.isNonterminal(symbol)) {
                    boolean emptyAfter = grammar.isRestNullable(item + 1);
                    contains.add(grammar.lhs(rule), symbol);
                    if (emptyBefore) {
                        beginsWith.add(grammar.lhs(rule), symbol);
                    }
                    if (emptyAfter) {
                        endsWith.add(grammar.lhs(rule), symbol);
                    }
                    if (emptyBefore && emptyAfter) {
                        consistsOf.add(grammar.lhs(rule), symbol);
                    }
                }
                emptyBefore &= grammar.isNullable(symbol);
            }
        }
        beginsWithCycles = new Cycles(beginsWith.build());
        endsWithCycles = new Cycles(endsWith.build());
        consistsOfCycles = new Cycles(consistsOf.build());
        containsCycles = new Cycles(contains.build());
    }

    /** Whether it derives a string that contains itself. */
    public boolean isRecursive(int symbol) {
        return containsCycles.shareCycle(symbol, symbol);
    }

    public boolean isLeftRecursive(int symbol) {
        return beginsWithCycles.shareCycle(symbol, symbol);
    }

    public boolean isRightRecursive(int symbol) {
        return endsWithCycles.shareCycle(symbol, symbol);
    }

    /** Whether it derives exactly itself, which gives each of its sentences endlessly many trees. */
    public boolean derivesItself(int symbol) {
        return consistsOfCycles.shareCycle(symbol, symbol);
    }

    /** Whether each of the two can begin with the other. */
    public boolean beginWithEachOther(int one, int other) {
        return beginsWithCycles.shareCycle(one, other);
    }

    /** Whether each of the two can end with the other. */
    public boolean endWithEachOther(int one, int other) {
        return endsWithCycles.shareCycle(one, other);
    }

    /** The cycles of a relation, as its strongly connected components. */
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

        boolean shareCycle(int one, int other) {
            return onCycle.get(one) && component[one] == component[other];
        }
    }
}

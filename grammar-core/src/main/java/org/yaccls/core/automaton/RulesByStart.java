package org.yaccls.core.automaton;

import java.util.BitSet;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Relation;

/**
 * Some rules by their left-hand sides, in two parts. See {@link GotoGroups} for the reason.
 *
 * @param withToken those that start with a token
 * @param others those that are empty or start with a nonterminal
 */
record RulesByStart(Relation withToken, Relation others) {
    static RulesByStart of(Grammar grammar, BitSet rules) {
        Relation.Builder withToken = new Relation.Builder(grammar.symbolCount());
        Relation.Builder others = new Relation.Builder(grammar.symbolCount());
        for (int rule = rules.nextSetBit(0); rule >= 0; rule = rules.nextSetBit(rule + 1)) {
            Relation.Builder part =
                    grammar.isToken(grammar.symbolAfterDot(grammar.firstItem(rule))) ? withToken : others;
            part.add(grammar.lhs(rule), rule);
        }
        return new RulesByStart(withToken.build(), others.build());
    }
}

package org.yaccls.core.grammar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A rule by its names, which identify it across a rewrite where numbers do not. */
public record RuleName(String lhs, String rhs) {
    private static final String ACTION = "{…}";
    public static final RuleName SHIFT = new RuleName("", "");

    /** A mid-rule action goes by the rule that holds it, and its place there. */
    public static List<RuleName> allOf(Grammar grammar) {
        RuleName[] names = new RuleName[grammar.ruleCount()];
        for (int rule = 0; rule < names.length; rule++) {
            if (grammar.isMidRuleAction(grammar.lhs(rule))) {
                continue;
            }
            int[] symbols = grammar.rhs(rule);
            names[rule] = new RuleName(
                    grammar.name(grammar.lhs(rule)),
                    Arrays.stream(symbols)
                            .mapToObj(symbol -> grammar.isMidRuleAction(symbol) ? ACTION : grammar.name(symbol))
                            .collect(Collectors.joining(" ")));
            for (int position = 0; position < symbols.length; position++) {
                if (grammar.isMidRuleAction(symbols[position])) {
                    names[grammar.rulesOf(symbols[position])[0]] = new RuleName(ACTION, names[rule] + " " + position);
                }
            }
        }
        return List.of(names);
    }

    public boolean isAction() {
        return lhs.equals(ACTION);
    }

    @Override
    public String toString() {
        return lhs + ": " + (rhs.isEmpty() ? "%empty" : rhs);
    }
}

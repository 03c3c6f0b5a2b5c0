package org.yaccls.core.grammar;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.support.Relation;
import org.yaccls.core.syntax.definition.Definition;

/**
 * The useful symbols and rules, by the generator's numbers: tokens first, then nonterminals. It holds no positions, so
 * an edit to an action, a comment or the layout yields an equal grammar.
 *
 * <p>An item is a rule with a dot. Items are numbered through the rules, so {@code item + 1} moves the dot right:
 *
 * <pre>
 * 7   a: • x y     the first item of its rule
 * 8   a: x • y
 * 9   a: x y •     the last, or complete, item
 * 10  b: • z       the first item of the next rule
 * </pre>
 */
public final class Grammar {
    /** The token for the end of the input. */
    public static final int END = 0;

    /** What stands after the dot of a complete item. */
    public static final int NO_SYMBOL = -1;

    /** How a symbol is written in rules and in sample sentences. */
    public record Name(String inRules, String inSentences, Definition.Role role) {
        // Written out, as the methods that Java makes for a record are slow under its quick compiler.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Name that
                    && role == that.role
                    && inRules.equals(that.inRules)
                    && inSentences.equals(that.inSentences);
        }

        @Override
        public int hashCode() {
            return inRules.hashCode();
        }
    }

    private final Name[] names;
    private final int tokenCount;
    private final int[] lhs;

    /** By rule, with one more entry for the end of the last. */
    private final int[] firstItem;

    private final int[] symbolAfterDot;
    private final int[] ruleOfItem;
    private final Relation rulesOf;
    private final boolean[] nullable;
    private final boolean[] nullableRest;

    private final Lazy<Map<String, Integer>> symbolsByName = new Lazy<>();

    /** Kept here for {@link RuleName#allOf}, since the check of a rewrite asks for them many times. */
    final Lazy<RuleNames> ruleNames = new Lazy<>();

    Grammar(List<Name> names, int[] lhs, int[][] rhs) {
        this.names = names.toArray(new Name[0]);
        this.tokenCount =
                (int) names.stream().filter(name -> name.role.isToken()).count();
        this.lhs = lhs;
        this.firstItem = new int[lhs.length + 1];
        for (int rule = 0; rule < lhs.length; rule++) {
            firstItem[rule + 1] = firstItem[rule] + rhs[rule].length + 1;
        }
        this.symbolAfterDot = new int[firstItem[lhs.length]];
        this.ruleOfItem = new int[symbolAfterDot.length];
        Relation.Builder byLhs = new Relation.Builder(names.size());
        for (int rule = 0; rule < lhs.length; rule++) {
            byLhs.add(lhs[rule], rule);
            for (int dot = 0; dot <= rhs[rule].length; dot++) {
                symbolAfterDot[firstItem[rule] + dot] = dot < rhs[rule].length ? rhs[rule][dot] : NO_SYMBOL;
                ruleOfItem[firstItem[rule] + dot] = rule;
            }
        }
        this.rulesOf = byLhs.build();
        this.nullable = new boolean[names.size()];
        Derivability.nullable(tokenCount, names.size(), lhs, rhs).stream().forEach(symbol -> nullable[symbol] = true);
        this.nullableRest = new boolean[symbolAfterDot.length];
        for (int item = symbolAfterDot.length - 1; item >= 0; item--) {
            int symbol = symbolAfterDot[item];
            nullableRest[item] = symbol == NO_SYMBOL || (nullable[symbol] && nullableRest[item + 1]);
        }
    }

    public int tokenCount() {
        return tokenCount;
    }

    public int symbolCount() {
        return names.length;
    }

    public boolean isToken(int symbol) {
        return symbol >= 0 && symbol < tokenCount;
    }

    public boolean isNonterminal(int symbol) {
        return symbol >= tokenCount;
    }

    /** The left-hand side of the start rules. */
    public int accept() {
        return tokenCount;
    }

    public boolean isStartSymbol(int nonterminal) {
        return Arrays.stream(rulesOf(accept()))
                .anyMatch(rule -> Arrays.stream(rhs(rule)).anyMatch(symbol -> symbol == nonterminal));
    }

    /** As rules write it. */
    public String name(int symbol) {
        return names[symbol].inRules;
    }

    /** {@link #NO_SYMBOL} if there is none. */
    public int symbolNamed(String name) {
        return symbolsByName.get(this::indexNames).getOrDefault(name, NO_SYMBOL);
    }

    private Map<String, Integer> indexNames() {
        Map<String, Integer> index = new HashMap<>();
        for (int symbol = 0; symbol < names.length; symbol++) {
            index.putIfAbsent(name(symbol), symbol);
        }
        return index;
    }

    /** As sample sentences write it. */
    public String lexeme(int symbol) {
        return names[symbol].inSentences;
    }

    public boolean isMidRuleAction(int symbol) {
        return names[symbol].role == Definition.Role.MID_RULE_ACTION;
    }

    /** Whether it is a token that no lexer returns. */
    public boolean isReserved(int symbol) {
        return names[symbol].role == Definition.Role.RESERVED_TOKEN;
    }

    public boolean isNullable(int symbol) {
        return nullable[symbol];
    }

    /** Whether it is a nonterminal whose every alternative is a single token. */
    public boolean isChoiceOfTokens(int symbol) {
        return isNonterminal(symbol)
                && Arrays.stream(rulesOf(symbol)).allMatch(rule -> length(rule) == 1 && isToken(symbolAt(rule, 0)));
    }

    public int ruleCount() {
        return lhs.length;
    }

    /** In ascending order. The caller must not change the array. */
    public int[] rulesOf(int nonterminal) {
        return rulesOf.successors(nonterminal);
    }

    public int lhs(int rule) {
        return lhs[rule];
    }

    public int length(int rule) {
        return lastItem(rule) - firstItem[rule];
    }

    public int symbolAt(int rule, int position) {
        return symbolAfterDot[firstItem[rule] + position];
    }

    /** A copy. */
    public int[] rhs(int rule) {
        return Arrays.copyOfRange(symbolAfterDot, firstItem[rule], lastItem(rule));
    }

    public int itemCount() {
        return symbolAfterDot.length;
    }

    public int firstItem(int rule) {
        return firstItem[rule];
    }

    public int lastItem(int rule) {
        return firstItem[rule + 1] - 1;
    }

    public int rule(int item) {
        return ruleOfItem[item];
    }

    /** How many symbols stand before the item's dot. */
    public int dot(int item) {
        return item - firstItem[ruleOfItem[item]];
    }

    public int symbolAfterDot(int item) {
        return symbolAfterDot[item];
    }

    /** Whether everything after the dot can be empty. */
    public boolean isRestNullable(int item) {
        return nullableRest[item];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grammar that
                && Arrays.equals(symbolAfterDot, that.symbolAfterDot)
                && Arrays.equals(lhs, that.lhs)
                && hasSameSymbols(that);
    }

    public boolean hasSameSymbols(Grammar other) {
        return Arrays.equals(names, other.names);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(symbolAfterDot);
    }
}

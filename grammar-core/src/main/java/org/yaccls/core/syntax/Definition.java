package org.yaccls.core.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Span;

/**
 * What a text defines, free of its dialect. Symbols and rules are in the generator's own order: tokens before
 * nonterminals, the end token first, and the generator's start symbol first among the nonterminals.
 */
public record Definition(
        List<SymbolEntry> symbols, List<RuleEntry> rules, TableOptions options, Expectation expectation, Host host) {

    /** What a symbol stands for. */
    public enum Role {
        TOKEN,
        /** A token that no lexer returns, such as {@code error}. */
        RESERVED_TOKEN,
        NONTERMINAL,
        /** The empty nonterminal that stands for an action in the middle of a rule. */
        MID_RULE_ACTION;

        public boolean isToken() {
            return this == TOKEN || this == RESERVED_TOKEN;
        }
    }

    /**
     * A token or nonterminal.
     *
     * @param name how rules spell it; for a token with an alias, the alias
     * @param reportName the generator's name for it, which may depend on the code in actions
     * @param identifier how declarations spell it
     * @param type the tag of its value, without the angle brackets
     * @param lexeme how a sample sentence spells it
     * @param level its precedence, or 0
     */
    public record SymbolEntry(
            String name,
            String reportName,
            String identifier,
            @Nullable String type,
            String lexeme,
            Role role,
            int level,
            Associativity associativity,
            Span span) {}

    /**
     * One alternative. Symbols are indexes into the list of symbols.
     *
     * @param level its precedence, or 0
     * @param ranking the token that gives it its precedence, or would if that had any; -1 if there is none
     * @param span the place to mark, which holds no action code unless the rule is an action
     */
    public record RuleEntry(int lhs, List<Integer> rhs, int level, int ranking, Expectation expectation, Span span) {}
}

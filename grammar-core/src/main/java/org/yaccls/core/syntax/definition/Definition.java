package org.yaccls.core.syntax.definition;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.generator.TableOptions;
import org.yaccls.core.text.Span;

/**
 * What a text defines, in terms that are the same for every dialect. Symbols and rules are in the generator's own
 * order. Tokens come before nonterminals, and the end token is the first of them. The first nonterminal is the
 * {@linkplain #acceptSymbol accept symbol}.
 */
public record Definition(
        List<SymbolEntry> symbols, List<RuleEntry> rules, TableOptions options, Expectation expectation, Host host) {

    /** The precedence token of a rule that has none. */
    public static final int NO_TOKEN = -1;

    /** The nonterminal that the generator adds, with the first rule: {@code $accept: start $end}. */
    public int acceptSymbol() {
        return rules.get(0).lhs;
    }

    /** Whether any place that it records passes the test. */
    public boolean hasSpan(Predicate<Span> test) {
        return expectation.hasSpan(test)
                || symbols.stream().anyMatch(symbol -> test.test(symbol.span))
                || rules.stream().anyMatch(rule -> test.test(rule.span) || rule.expectation.hasSpan(test));
    }

    /** Whether both give the same grammar and tables. Places, types and expected counts may differ. */
    public boolean meansTheSameAs(Definition other) {
        if (symbols.size() != other.symbols.size()
                || rules.size() != other.rules.size()
                || !options.equals(other.options)) {
            return false;
        }
        for (int i = 0; i < symbols.size(); i++) {
            if (!symbols.get(i).meansTheSameAs(other.symbols.get(i))) {
                return false;
            }
        }
        for (int i = 0; i < rules.size(); i++) {
            if (!rules.get(i).meansTheSameAs(other.rules.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The same definition at other places. */
    public Definition moved(UnaryOperator<Span> move) {
        SymbolEntry[] movedSymbols = symbols.toArray(new SymbolEntry[0]);
        for (int index = 0; index < movedSymbols.length; index++) {
            movedSymbols[index] = movedSymbols[index].at(move.apply(movedSymbols[index].span));
        }
        RuleEntry[] movedRules = rules.toArray(new RuleEntry[0]);
        for (int index = 0; index < movedRules.length; index++) {
            movedRules[index] = movedRules[index].moved(move);
        }
        return new Definition(List.of(movedSymbols), List.of(movedRules), options, expectation.moved(move), host);
    }

    /** What a symbol stands for. */
    public enum Role {
        TOKEN,
        /** A token that no lexer returns, such as {@code error}. */
        RESERVED_TOKEN,
        NONTERMINAL,
        /** The empty nonterminal that stands for an action in the middle of a rule. */
        MID_RULE_ACTION,
        /** A nonterminal that the generator makes of a list, a group or a parameterised rule. */
        GENERATED,
        /** A generated nonterminal whose every rule is one token, and which the generator treats as a token. */
        TOKEN_CLASS;

        public boolean isGenerated() {
            return this == GENERATED || this == TOKEN_CLASS;
        }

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
            Span span) {
        /** Whether the generator makes it up, as {@code error}, {@code $end} and the symbol of a mid-rule action. */
        public boolean isBuiltIn() {
            return role == Role.RESERVED_TOKEN || identifier.startsWith("$");
        }

        private boolean meansTheSameAs(SymbolEntry other) {
            boolean isSameSymbol = name.equals(other.name) && lexeme.equals(other.lexeme) && role == other.role;
            return isSameSymbol && level == other.level && associativity == other.associativity;
        }

        private SymbolEntry at(Span place) {
            if (place.equals(span)) {
                return this;
            }
            return new SymbolEntry(name, reportName, identifier, type, lexeme, role, level, associativity, place);
        }
    }

    /**
     * One alternative. Symbols are indexes into the list of symbols. Its precedence token is the one that gives it its
     * level, or would if that had any; a rule without one has {@link #NO_TOKEN}.
     *
     * @param level its precedence, or 0
     * @param span the place to mark, which holds no action code unless the rule is an action
     */
    public record RuleEntry(int lhs, List<Integer> rhs, int level, int ranking, Expectation expectation, Span span) {
        private boolean meansTheSameAs(RuleEntry other) {
            return lhs == other.lhs && level == other.level && rhs.equals(other.rhs);
        }

        private RuleEntry moved(UnaryOperator<Span> move) {
            Span place = move.apply(span);
            if (place.equals(span) && expectation.isEmpty()) {
                return this;
            }
            return new RuleEntry(lhs, rhs, level, ranking, expectation.moved(move), place);
        }
    }
}

package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.syntax.Associativity;

/**
 * Ranks all of a nonterminal's operators at once, as arithmetic and C do.
 *
 * <pre>
 * e: e '+' e | e '*' e | '-' e ;   →   %left '+'
 *                                      %left '*'
 *                                      %precedence PREFIX
 *                                      e: e '+' e | e '*' e | '-' e %prec PREFIX ;
 * </pre>
 */
final class UsualOperators {
    /** Loosest first. A token is known by its character, its alias or the last word of its name. */
    private static final List<String> LEVELS = List.of(
            "%right = := += -= *= /= assign",
            "%left || or orelse",
            "%left && and andalso",
            "%left |",
            "%left &",
            "%left == != <> eq ne neq",
            "%left < > <= >= lt gt le ge",
            "%left << >> shl shr",
            "%left + - plus minus add sub",
            "%left * / % times star mul mult div divide slash mod",
            "%right ** pow power");

    private UsualOperators() {}

    static List<Proposal> propose(Task task, ConflictGroup target) {
        Grammar grammar = task.grammar;
        int operand = grammar.lhs(target.rules().get(0));
        Map<Integer, Set<Integer>> levels = new TreeMap<>();
        List<Integer> prefixRules = new ArrayList<>();
        for (int rule : grammar.rulesOf(operand)) {
            int[] rhs = grammar.rhs(rule);
            int operator = rhs.length >= 2 && rhs[rhs.length - 1] == operand ? rhs[rhs.length - 2] : Grammar.NO_SYMBOL;
            if (!grammar.isToken(operator) || task.model.source().rule(rule).level() > 0) {
                continue;
            }
            if (rhs.length == 3 && rhs[0] == operand && level(grammar, operator) >= 0) {
                levels.computeIfAbsent(level(grammar, operator), key -> new LinkedHashSet<>())
                        .add(operator);
            } else if (rhs.length == 2 && grammar.lexeme(operator).matches("(?i)[-+!~]|(.*_)?(minus|plus|sub)")) {
                prefixRules.add(rule);
            }
        }
        // With levels already declared, nothing says where the new ones belong among them.
        if (levels.values().stream().mapToInt(Set::size).sum() + prefixRules.size() < 2
                || Arrays.stream(grammar.rulesOf(operand))
                        .anyMatch(rule -> task.model.source().rule(rule).level() > 0)) {
            return List.of();
        }
        String order = levels.values().stream()
                .map(tokens -> tokens.stream().map(grammar::lexeme).collect(Collectors.joining(" ")))
                .collect(Collectors.joining(", then "));
        String title = "Rank the operators as usual, loosest first: " + order
                + (prefixRules.isEmpty() ? "" : ", then prefix operators");
        return List.of(new Proposal(Rewrite.Kind.PRECEDENCE, title, changes -> {
                    levels.forEach((level, tokens) -> changes.declareLevel(
                            Associativity.declaredBy(LEVELS.get(level).replaceFirst(" .*", "")),
                            tokens.stream()
                                    .map(token -> DeclarePrecedence.spelling(changes.source(), token))
                                    .toList(),
                            false));
                    if (!prefixRules.isEmpty()) {
                        String prefix = changes.source().freshName("PREFIX", List.of());
                        changes.declareLevel(Associativity.UNSPECIFIED, List.of(prefix), false);
                        prefixRules.forEach(rule -> DeclarePrecedence.rank(changes, rule, prefix));
                        changes.declareLevelToken(prefix, false);
                    }
                })
                .pickingReading());
    }

    private static int level(Grammar grammar, int token) {
        String word = grammar.lexeme(token).toLowerCase(Locale.ROOT).replaceFirst(".*_", "");
        return IntStream.range(0, LEVELS.size())
                .filter(level -> (LEVELS.get(level) + " ").contains(" " + word + " "))
                .findFirst()
                .orElse(-1);
    }
}

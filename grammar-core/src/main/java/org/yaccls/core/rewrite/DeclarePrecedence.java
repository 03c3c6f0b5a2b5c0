package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.catalogue.Shape;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.Changes;
import org.yaccls.core.edit.Draft;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.RuleName;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.syntax.Associativity;

/**
 * Settles an ambiguous shift/reduce conflict with precedence.
 *
 * <pre>
 * stmt: IF stmt | IF stmt ELSE stmt ;   →   %precedence BELOW_ELSE
 *                                           %precedence ELSE
 *                                           stmt: IF stmt %prec BELOW_ELSE | IF stmt ELSE stmt ;
 * </pre>
 */
final class DeclarePrecedence {
    private DeclarePrecedence() {}

    /** Each inner list holds ways to the same end, of which the first that passes the checker is offered. */
    static List<List<Proposal>> propose(Task task, ConflictGroup group) {
        if (!group.hasShift()
                || !task.has(group, Cause.AMBIGUOUS)
                || group.rules().stream().filter(rule -> !task.isWritten(rule)).count() > 1) {
            return List.of();
        }
        Cell cell = group.cells().get(0);
        boolean isElse = task.isShape(cell, Shape.DANGLING_ELSE);
        boolean isOperator = task.isOperatorConflict(cell);
        // A GLR parser tries both readings today. Outside these shapes some input needs each, and would stop parsing.
        if (task.isGlr() && !isElse && !isOperator) {
            return List.of();
        }
        List<List<Proposal>> proposals = new ArrayList<>();
        if (isOperator) {
            proposals.add(UsualOperators.propose(task, group));
            proposals.add(List.of(settle(task, group, false, false), settle(task, group, false, true)));
        }

        Stream<Proposal> ways = Stream.of(settle(task, group, true, false), settle(task, group, true, true));
        String warning = consequence(task, group);
        proposals.add(ways.map(way ->
                        new Proposal(way.kind(), way.title() + warning, way.steps(), !isElse || !warning.isEmpty()))
                .toList());
        return proposals;
    }

    /** What the user should know before making the parser's present choice permanent. */
    static String consequence(Task task, ConflictGroup group) {
        if (task.isGlr()) {
            return ", so that the parser no longer tries the other reading";
        }
        return ParsedSamples.rejectsSome(task, group) ? ", though the parser then still rejects some valid input" : "";
    }

    private static Proposal settle(Task task, ConflictGroup group, boolean shiftWins, boolean tokensLow) {
        Grammar grammar = task.grammar;
        int rule = group.rules().get(0);
        String tokens = group.tokens().stream().limit(3).map(grammar::name).collect(Collectors.joining(", "))
                + (group.tokens().size() > 3 ? ", …" : "");
        String asNow = task.isGlr() ? "" : ", as now";
        RuleName name = RuleName.allOf(grammar).get(rule);
        String title;
        if (meetsItself(task.model.source(), group.rules(), group.tokens())) {
            title = "Make " + tokens + " group to the " + (shiftWins ? "right" + asNow : "left");
        } else if (shiftWins) {
            title = "Keep reading at " + tokens + " instead of "
                    + (name.isAction() ? "running the action" : "ending " + name) + asNow;
        } else {
            title = "End " + name + " before reading " + tokens;
        }
        return new Proposal(
                        Rewrite.Kind.PRECEDENCE,
                        title,
                        changes -> settle(changes, group.rules(), group.tokens(), shiftWins, tokensLow))
                .pickingReading();
    }

    /** Whether it is one unranked operator against its own rule, which associativity alone settles. */
    private static boolean meetsItself(SourceMap source, List<Integer> rules, List<Integer> tokens) {
        return rules.size() == 1
                && source.rule(rules.get(0)).level() == 0
                && tokens.equals(List.of(source.rule(rules.get(0)).ranking()));
    }

    /**
     * The rules get a level of their own at one end of the scale. Tokens without a level go to the top, where they beat
     * every other rule, as they do by default; or else to the bottom, where the rules that end with them beat nothing.
     */
    static void settle(
            Changes changes, List<Integer> rules, List<Integer> tokens, boolean shiftWins, boolean tokensLow) {
        Source source = changes.source();
        List<String> names = tokens.stream()
                .filter(token -> source.map().symbol(token).level() == 0)
                .map(token -> spelling(source, token))
                .toList();
        if (meetsItself(source.map(), rules, tokens)) {
            changes.declareLevel(shiftWins ? Associativity.RIGHT : Associativity.LEFT, names, tokensLow);
            return;
        }
        List<Integer> unranked = rules.stream()
                .filter(rule -> source.map().rule(rule).level() == 0)
                .toList();
        String first = source.map().symbol(tokens.get(0)).identifier();
        String level = source.freshName(
                (shiftWins ? "BELOW_" : "ABOVE_")
                        + (first.matches("[A-Za-z]\\w*") ? first : "OPERATORS").toUpperCase(Locale.ROOT),
                List.of());
        if (!unranked.isEmpty() && shiftWins) {
            changes.declareLevel(Associativity.UNSPECIFIED, List.of(level), true);
        }
        if (!names.isEmpty()) {
            changes.declareLevel(Associativity.UNSPECIFIED, names, tokensLow);
        }
        if (!unranked.isEmpty() && !shiftWins) {
            changes.declareLevel(Associativity.UNSPECIFIED, List.of(level), false);
        }
        if (!unranked.isEmpty()) {
            unranked.forEach(rule -> rank(changes, rule, level));
            changes.declareLevelToken(level, shiftWins);
        }
    }

    static String spelling(Source source, int token) {
        return token == Grammar.END && source.map().symbol(token).identifier().startsWith("$")
                ? "YYEOF"
                : source.map().symbol(token).identifier();
    }

    static void rank(Changes changes, int rule, String token) {
        if (changes.source()
                .grammar()
                .isMidRuleAction(changes.source().grammar().lhs(rule))) {
            // Only a rule can have a precedence.
            NameAction.name(changes, List.of(rule), token);
            return;
        }
        Alternative alternative = changes.source().alternative(rule);
        Draft draft = Draft.of(changes.source(), alternative);
        draft.rankAs(token);
        changes.replace(alternative, List.of(draft.print()));
    }
}

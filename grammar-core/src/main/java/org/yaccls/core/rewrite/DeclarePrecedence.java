package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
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
        List<List<Proposal>> proposals = new ArrayList<>();
        if (isOperator) {
            proposals.add(UsualOperators.propose(task, group));
            proposals.add(List.of(settle(task, group, false, false), settle(task, group, false, true)));
        }

        Stream<Proposal> ways = Stream.of(settle(task, group, true, false), settle(task, group, true, true));
        boolean isGlr = task.table.specification().options().glr();
        String warning = isGlr
                ? ", so that the GLR parser no longer tries that"
                : ParsedSamples.rejectsSome(task, group)
                        ? ", though the parser then still rejects some valid input"
                        : "";
        proposals.add(ways.map(way -> new Proposal(
                        way.kind(), way.title() + warning, way.steps(), !isElse || !warning.isEmpty() || isGlr))
                .toList());
        return proposals;
    }

    /**
     * The rules get a level of their own at one end of the scale. Tokens without a level go to the top, where they beat
     * every other rule, as they do by default; or else to the bottom, where the rules that end with them beat nothing.
     */
    private static Proposal settle(Task task, ConflictGroup group, boolean shiftWins, boolean tokensLow) {
        Grammar grammar = task.grammar;
        List<Integer> unranked = group.tokens().stream()
                .filter(token -> task.model.source().symbol(token).level() == 0)
                .toList();
        int rule = group.rules().get(0);
        String tokens = group.tokens().stream().limit(3).map(grammar::name).collect(Collectors.joining(", "))
                + (group.tokens().size() > 3 ? ", …" : "");
        String asNow = task.table.specification().options().glr() ? "" : ", as now";
        String phrase =
                task.isWritten(rule) ? "ending " + RuleName.allOf(grammar).get(rule) : "running the action";
        String title = shiftWins
                ? "Keep reading at " + tokens + " instead of " + phrase + asNow
                : "End " + RuleName.allOf(grammar).get(rule) + " before reading " + tokens;
        boolean withItself = group.rules().size() == 1
                && unranked.equals(group.tokens())
                && unranked.equals(List.of(task.model.source().rule(rule).ranking()));
        if (withItself) {
            title = "Make " + tokens + " group to the " + (shiftWins ? "right" + asNow : "left");
        }
        return new Proposal(
                Rewrite.Kind.PRECEDENCE,
                title,
                List.of(changes -> {
                    Source source = changes.source();
                    String names = unranked.stream()
                            .map(token -> spelling(source, token))
                            .collect(Collectors.joining(" "));
                    Consumer<String> rankTokens = tokensLow ? changes::declareLowestPrecedence : changes::declare;
                    if (withItself) {
                        rankTokens.accept((shiftWins ? "%right " : "%left ") + names);
                        return;
                    }
                    List<Integer> unrankedRules = group.rules().stream()
                            .filter(one -> source.map().rule(one).level() == 0)
                            .toList();
                    String first = source.map().symbol(group.tokens().get(0)).identifier();
                    String level = source.freshName(
                            (shiftWins ? "BELOW_" : "ABOVE_")
                                    + (first.matches("[A-Za-z]\\w*") ? first : "OPERATORS").toUpperCase(Locale.ROOT),
                            List.of());
                    if (!unrankedRules.isEmpty() && shiftWins) {
                        changes.declareLowestPrecedence("%precedence " + level);
                    }
                    if (!unranked.isEmpty()) {
                        rankTokens.accept("%precedence " + names);
                    }
                    if (!unrankedRules.isEmpty() && !shiftWins) {
                        changes.declare("%precedence " + level);
                    }
                    if (!unrankedRules.isEmpty()) {
                        unrankedRules.forEach(one -> rank(changes, one, level));
                        changes.keepTokenNumbers(level, shiftWins);
                    }
                }),
                true);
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

package org.yaccls.core.rewrite;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.Demonstration;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Sentence;
import org.yaccls.core.run.Parser;
import org.yaccls.core.run.Resolver;

/**
 * Runs the parser before and after a rewrite on sentences that use the rules it touches. Equal grammars are not enough
 * where conflicts remain: the derivation that is left may be one that the parser never takes.
 */
final class ParsedSamples {
    private static final int CELLS = 6;
    private static final int CONTEXTS = 8;
    private static final int RULES = 12;

    private ParsedSamples() {}

    static boolean stillParse(Task task, ConflictGroup group, Comparison comparison, ParseTable after) {
        Stream<Demonstration> ofGoneRules =
                comparison.goneRules().limit(RULES).boxed().flatMap(rule -> usesOf(task, rule));
        return allParse(
                task.grammar,
                after,
                Stream.concat(atConflict(task, group), ofGoneRules)
                        .map(demonstration -> tokens(task, demonstration))
                        .filter(sentence -> parses(task, sentence)));
    }

    /** Whether the way that the parser settles the conflict costs it a sentence: one that another action gets further in. */
    static boolean rejectsSome(Task task, ConflictGroup group) {
        return atConflict(task, group)
                .map(demonstration -> tokens(task, demonstration))
                .anyMatch(sentence -> {
                    int usual = reach(task, sentence, Resolver.DEFAULT);
                    return group.cells().get(0).actions().stream()
                            .anyMatch(action -> usual
                                    < reach(
                                            task,
                                            sentence,
                                            (conflict, stack, position) -> position
                                                                    == sentence.before()
                                                                            .size()
                                                            && conflict.actions()
                                                                    .contains(action)
                                                    ? action
                                                    : null));
                });
    }

    private static int reach(Task task, Sentence sentence, Resolver resolver) {
        return new Parser(task.table)
                .parsePrefix(sentence.symbols(), 0, resolver, rule -> false)
                .position();
    }

    private static Stream<Demonstration> atConflict(Task task, ConflictGroup group) {
        return group.cells().stream()
                .limit(CELLS)
                .flatMap(cell -> cell.actions().stream().limit(CONTEXTS).flatMap(action -> task.explainer
                        .sampler()
                        .demonstrations(cell.state(), cell.token(), action)
                        .limit(CONTEXTS)));
    }

    private static Sentence tokens(Task task, Demonstration demonstration) {
        return task.explainer.expansions().tokens(demonstration.derivation().frontier());
    }

    private static boolean parses(Task task, Sentence sentence) {
        return new Parser(task.table).accepts(sentence.symbols());
    }

    private static Stream<Demonstration> usesOf(Task task, int rule) {
        Automaton automaton = task.table.automaton();
        Action action = Action.reduce(rule);
        return IntStream.range(0, automaton.stateCount())
                .filter(state ->
                        Arrays.binarySearch(automaton.reductions(state), rule) >= 0 && automaton.isInconsistent(state))
                .limit(CONTEXTS)
                .boxed()
                .flatMap(state -> IntStream.range(0, task.grammar.tokenCount())
                        .filter(token -> action.equals(task.table.action(state, token)))
                        .limit(CONTEXTS)
                        .boxed()
                        .flatMap(token -> task.explainer
                                .sampler()
                                .demonstrations(state, token, action)
                                .limit(1)));
    }

    /** The sentences are in the old grammar's numbers. */
    static boolean allParse(Grammar before, ParseTable after, Stream<Sentence> sentences) {
        Map<String, Integer> tokens = new HashMap<>();
        IntStream.range(0, after.grammar().tokenCount())
                .forEach(token -> tokens.put(after.grammar().name(token), token));
        return sentences
                .map(sentence -> sentence.symbols().stream()
                        .map(token -> tokens.getOrDefault(before.name(token), -1))
                        .toList())
                .allMatch(sentence -> new Parser(after).accepts(sentence));
    }
}

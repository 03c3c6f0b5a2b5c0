package org.yaccls.core.explain.lookahead;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.grammar.FirstSets;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;

/**
 * Tries to prove that no input can be parsed to its end after two different actions of a conflict. The idea is that of
 * Schmitz's noncanonical test, "Conservative Ambiguity Detection in Context-Free Grammars".
 *
 * <p>Two parsers take one action each, and then read the same symbols. Their stacks are only {@linkplain ApproximateStacks approximate}.
 * So they can do all that real parsers can, and more. If even they never both
 * accept, the conflict is no ambiguity. Precedence is ignored after the conflict, which again only allows more.
 *
 * <p>What keeps this precise is that they read nonterminals too. If both would reduce the same symbols by the same rule,
 * they could have read that rule's nonterminal instead. So such a step is not taken, and neither parser forgets where it
 * was before a phrase that both read alike.
 */
public final class UnambiguityProof {
    private static final int MAX_STEPS = 40_000;

    /** In place of a first reduction: the parser reads the next symbol at once. */
    private static final int NO_RULE = -1;

    /** Two stacks, by their numbers in {@link #stacks}. */
    private record Tops(int one, int other) {}

    private record FirstStep(int stack, int rule) {}

    private final Automaton automaton;
    private final Grammar grammar;
    private final FirstSets first;
    private final Budget budget;
    private final ApproximateStacks stacks;

    /**
     * For each pair reached, how many symbols both have read since either last reduced. The least count is kept, since it
     * forbids the fewest steps.
     */
    private final Map<Tops, Integer> readAlike = new HashMap<>();

    private final Deque<Tops> todo = new ArrayDeque<>();
    private final Map<FirstStep, Map<Integer, Set<Integer>>> knownTargets = new HashMap<>();
    private boolean mayAccept;

    private UnambiguityProof(
            Automaton automaton, FirstSets first, ApproximateStacks.Precision precision, Cancellation cancellation) {
        this.automaton = automaton;
        this.grammar = automaton.grammar();
        this.first = first;
        this.stacks = new ApproximateStacks(automaton, precision);
        this.budget = new Budget(MAX_STEPS, cancellation);
    }

    /** False means only that no proof was found. */
    public static boolean holds(Automaton automaton, FirstSets first, Cell cell, Cancellation cancellation) {
        return Stream.of(ApproximateStacks.Precision.values())
                .anyMatch(precision -> new UnambiguityProof(automaton, first, precision, cancellation).search(cell));
    }

    private boolean search(Cell cell) {
        IntPredicate startsWithToken = symbol -> first.startsWith(symbol, cell.token());
        List<Action> actions = cell.actions();
        for (int one = 0; one < actions.size(); one++) {
            for (int other = one + 1; other < actions.size() && !budget.isSpent(); other++) {
                read(firstStep(cell, actions.get(one)), firstStep(cell, actions.get(other)), startsWithToken, 1);
            }
        }
        while (!todo.isEmpty() && !mayAccept && !budget.isSpent()) {
            advance(todo.remove());
        }
        return !mayAccept && !budget.isSpent();
    }

    private FirstStep firstStep(Cell cell, Action action) {
        return new FirstStep(stacks.anyEndingIn(cell.state()), action.isShift() ? NO_RULE : action.rule());
    }

    private void advance(Tops tops) {
        int alike = requireNonNull(readAlike.get(tops));
        for (int rule : firstRules(tops.one)) {
            for (int otherRule : firstRules(tops.other)) {
                boolean neitherReduces = rule == NO_RULE && otherRule == NO_RULE;
                boolean buildSamePhrase = !neitherReduces && rule == otherRule && grammar.length(rule) <= alike;
                if (!buildSamePhrase) {
                    FirstStep one = new FirstStep(tops.one, rule);
                    read(one, new FirstStep(tops.other, otherRule), symbol -> true, neitherReduces ? alike + 1 : 1);
                }
            }
        }
    }

    private int[] firstRules(int stack) {
        return IntStream.concat(IntStream.of(NO_RULE), Arrays.stream(automaton.reductions(stacks.top(stack))))
                .toArray();
    }

    /** Both parsers begin as told, reduce further as they like, and read one symbol. */
    private void read(FirstStep one, FirstStep other, IntPredicate isAllowed, int alike) {
        Map<Integer, Set<Integer>> otherTargets = targets(other);
        targets(one).forEach((symbol, own) -> {
            Set<Integer> others = isAllowed.test(symbol) ? otherTargets.getOrDefault(symbol, Set.of()) : Set.of();
            budget.spend(1 + (long) own.size() * others.size());
            if (!budget.isSpent()) {
                for (int otherStack : others) {
                    own.forEach(stack -> reach(stack, otherStack, alike));
                }
            }
        });
    }

    private void reach(int one, int other, int alike) {
        mayAccept |= automaton.accepts(stacks.top(one)) || automaton.accepts(stacks.top(other));
        Tops tops = new Tops(Math.min(one, other), Math.max(one, other));
        if (alike < readAlike.getOrDefault(tops, Integer.MAX_VALUE)) {
            readAlike.put(tops, alike);
            todo.add(tops);
        }
    }

    /** By symbol, the stacks that reading it can lead to. */
    private Map<Integer, Set<Integer>> targets(FirstStep step) {
        return knownTargets.computeIfAbsent(step, key -> {
            Map<Integer, Set<Integer>> targets = new HashMap<>();
            for (int stack : stacksAfter(step)) {
                if (budget.isSpent()) {
                    break;
                }
                budget.spend(automaton.transitionCount(stacks.top(stack)));
                for (int target : automaton.targets(stacks.top(stack))) {
                    targets.computeIfAbsent(automaton.accessingSymbol(target), symbol -> new HashSet<>())
                            .add(stacks.push(stack, target));
                }
            }
            return targets;
        });
    }

    /** The stacks after the step, and after any reductions that follow it. */
    private Set<Integer> stacksAfter(FirstStep step) {
        if (step.rule == NO_RULE) {
            return Set.of(step.stack);
        }
        Set<Integer> reached = new HashSet<>();
        Deque<FirstStep> reductions = new ArrayDeque<>(List.of(step));
        while (!reductions.isEmpty() && !budget.isSpent()) {
            FirstStep reduction = reductions.remove();
            if (grammar.lhs(reduction.rule) == grammar.accept()) {
                continue;
            }
            for (int stack : stacks.reduce(reduction.stack, reduction.rule)) {
                budget.spend(1);
                if (reached.add(stack)) {
                    for (int rule : automaton.reductions(stacks.top(stack))) {
                        reductions.add(new FirstStep(stack, rule));
                    }
                }
            }
        }
        return reached;
    }
}

package org.yaccls.core.explain.lookahead;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;

/**
 * All the stacks that an LR(0) parser can have after one action and some tokens, as a graph-structured stack like that
 * of Tomita's GLR parser. A set of stacks is given by its top nodes.
 *
 * <p>The unknown part below the conflict is the automaton itself, read backwards. Each state occurs once for each token
 * read, so cyclic grammars and nullable cycles need no special care. Once the budget is spent, stacks may be missing.
 */
final class StackGraph {
    /** Stands among the next tokens for the end of the parse. */
    static final int ACCEPT = -1;

    /** Listing this many tokens counts as one step of the budget. */
    private static final int TOKENS_PER_STEP = 8;

    /** A reduction to {@code lhs} that has {@code toPop} more symbols to pop from a node. */
    private record PendingReduction(StackNode node, int lhs, int toPop) {}

    private final Automaton automaton;
    private final Grammar grammar;
    private final Budget budget;
    private final Map<Integer, StackNode> nodesBeforeConflict = new HashMap<>();

    StackGraph(Automaton automaton, Budget budget) {
        this.automaton = automaton;
        this.grammar = automaton.grammar();
        this.budget = budget;
    }

    Map<Action, List<StackNode>> afterEachAction(Cell cell) {
        Map<Action, List<StackNode>> tops = new LinkedHashMap<>();
        for (Action action : cell.actions()) {
            tops.put(action, afterAction(cell.state(), action));
        }
        return tops;
    }

    /** The tops after the action and every reduction that may follow it. The conflict's token is not yet read. */
    List<StackNode> afterAction(int state, Action action) {
        if (action.isShift()) {
            return List.of(anyStackEndingIn(state));
        }
        Layer layer = new Layer();
        layer.request(new PendingReduction(
                anyStackEndingIn(state), grammar.lhs(action.rule()), grammar.length(action.rule())));
        return layer.close();
    }

    /** The tops after the token and every reduction that may follow it. */
    List<StackNode> afterReading(List<StackNode> tops, int token) {
        Layer layer = new Layer();
        for (StackNode top : tops) {
            int target = automaton.target(top.state, token);
            if (target != Automaton.NO_STATE) {
                layer.link(target, top);
            }
        }
        return layer.close();
    }

    /** The states of the tops whose symbol ends with the token just read, unlike an empty symbol after it. */
    static List<Integer> statesOverInput(List<StackNode> tops) {
        Set<StackNode> layer = new HashSet<>(tops);
        return tops.stream()
                .filter(top -> !layer.containsAll(top.below))
                .map(top -> top.state)
                .toList();
    }

    /** The tokens that some top can shift, and {@link #ACCEPT} if one accepts. */
    Set<Integer> nextTokens(List<StackNode> tops) {
        Set<Integer> tokens = new TreeSet<>();
        BitSet shifted = new BitSet();
        for (StackNode top : tops) {
            budget.spend(automaton.shiftCount(top.state) / TOKENS_PER_STEP);
            shifted.or(automaton.shifts(top.state).tokens().toBitSet());
            if (automaton.accepts(top.state)) {
                tokens.add(ACCEPT);
            }
        }
        shifted.stream().forEach(tokens::add);
        return tokens;
    }

    private StackNode anyStackEndingIn(int state) {
        return nodesBeforeConflict.computeIfAbsent(
                state, key -> new StackNode(state, StackNode.Origin.BEFORE_CONFLICT));
    }

    /** The nodes that are pushed between one token and the next: at most one for each state. */
    private final class Layer {
        private final Map<Integer, StackNode> tops = new LinkedHashMap<>();
        private final Set<PendingReduction> requested = new HashSet<>();
        private final Map<StackNode, List<PendingReduction>> passingThrough = new HashMap<>();
        private final Deque<PendingReduction> todo = new ArrayDeque<>();

        void request(PendingReduction reduction) {
            budget.spend(1);
            if (reduction.lhs != grammar.accept() && requested.add(reduction)) {
                todo.add(reduction);
            }
        }

        /** Pushes the state on a node. If the state is new in this layer, its reductions become pending. */
        void link(int state, StackNode below) {
            StackNode top = tops.get(state);
            if (top == null) {
                top = new StackNode(state, StackNode.Origin.AFTER_CONFLICT);
                tops.put(state, top);
                for (int rule : automaton.reductions(state)) {
                    request(new PendingReduction(top, grammar.lhs(rule), grammar.length(rule)));
                }
            }
            if (top.below.add(below)) {
                // Reductions that went through the node before this edge existed must take it too.
                passingThrough.getOrDefault(top, List.of()).forEach(reduction -> continueAt(below, reduction));
            }
        }

        /** Carries out all pending reductions, one popped symbol at a time, and returns the tops. */
        List<StackNode> close() {
            while (!todo.isEmpty() && !budget.isSpent()) {
                PendingReduction reduction = todo.remove();
                if (reduction.toPop == 0) {
                    link(automaton.target(reduction.node.state, reduction.lhs), reduction.node);
                } else if (reduction.node.origin == StackNode.Origin.BEFORE_CONFLICT) {
                    for (int predecessor : automaton.predecessors(reduction.node.state)) {
                        continueAt(anyStackEndingIn(predecessor), reduction);
                    }
                } else {
                    passingThrough
                            .computeIfAbsent(reduction.node, key -> new ArrayList<>())
                            .add(reduction);
                    reduction.node.below.forEach(below -> continueAt(below, reduction));
                }
            }
            return List.copyOf(tops.values());
        }

        private void continueAt(StackNode below, PendingReduction reduction) {
            request(new PendingReduction(below, reduction.lhs, reduction.toPop - 1));
        }
    }
}

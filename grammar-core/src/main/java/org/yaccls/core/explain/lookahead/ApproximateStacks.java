package org.yaccls.core.explain.lookahead;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Fingerprints;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Numbering;

/**
 * Finitely many stand-ins for all the stacks of a parser, for {@link UnambiguityProof}. Each goes by a number. It has the
 * top few states in order, and perhaps the set of those that lie under them. Below that, any state may lie that the automaton
 * allows.
 */
final class ApproximateStacks {
    /** How much of a stack is remembered. More is more precise, but gives far more stand-ins. */
    enum Precision {
        TOP_STATE(1),
        TOP_STATES_AND_SET(4);

        private final int depth;

        Precision(int depth) {
            this.depth = depth;
        }
    }

    /** One stand-in. */
    private static final class Stack {
        private static final int[] NO_STATES = {};

        final int[] top;

        /** The states between the top and the unknown part, ascending. On the stack they may be in any order, and repeat. */
        final int[] buried;

        /** The state just above the unknown part. */
        final int lowest;

        Stack(int[] top, int[] buried, int lowest) {
            this.top = top;
            this.buried = buried;
            this.lowest = lowest;
        }

        static Stack of(int state) {
            return new Stack(new int[] {state}, NO_STATES, state);
        }

        int topState() {
            return top[top.length - 1];
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Stack that
                    && lowest == that.lowest
                    && Arrays.equals(top, that.top)
                    && Arrays.equals(buried, that.buried);
        }

        @Override
        public int hashCode() {
            return Long.hashCode(Fingerprints.extend(Fingerprints.extend(lowest, top), buried));
        }
    }

    private record Reduction(int stack, int lhs, int length) {}

    private final Automaton automaton;
    private final Precision precision;
    private final Numbering<Stack> stacks = new Numbering<>();
    private final Map<Reduction, int[]> knownResults = new HashMap<>();

    ApproximateStacks(Automaton automaton, Precision precision) {
        this.automaton = automaton;
        this.precision = precision;
    }

    int anyEndingIn(int state) {
        return stacks.number(Stack.of(state));
    }

    int top(int stack) {
        return stacks.get(stack).topState();
    }

    int push(int stack, int state) {
        return push(stacks.get(stack), state);
    }

    private int push(Stack stack, int state) {
        if (precision == Precision.TOP_STATE) {
            return anyEndingIn(state);
        }
        int[] top = appended(stack.top, state);
        if (top.length <= precision.depth) {
            return stacks.number(new Stack(top, stack.buried, stack.lowest));
        }
        int[] buried = stack.buried;
        if (Arrays.binarySearch(buried, top[0]) < 0) {
            buried = appended(buried, top[0]);
            Arrays.sort(buried);
        }
        return stacks.number(new Stack(Arrays.copyOfRange(top, 1, top.length), buried, stack.lowest));
    }

    private static int[] appended(int[] states, int state) {
        int[] longer = Arrays.copyOf(states, states.length + 1);
        longer[states.length] = state;
        return longer;
    }

    /** Several stacks, if the rule reaches below the states whose order is known. It must not be a start rule. */
    int[] reduce(int stack, int rule) {
        Grammar grammar = automaton.grammar();
        Reduction reduction = new Reduction(stack, grammar.lhs(rule), grammar.length(rule));
        int[] results = knownResults.get(reduction);
        if (results == null) {
            results = resultsOf(reduction);
            knownResults.put(reduction, results);
        }
        return results;
    }

    private int[] resultsOf(Reduction reduction) {
        Set<Stack> popped = Set.of(stacks.get(reduction.stack));
        for (int count = 0; count < reduction.length; count++) {
            Set<Stack> lower = new LinkedHashSet<>();
            for (Stack stack : popped) {
                pop(stack, lower);
            }
            popped = lower;
        }
        IntList results = new IntList();
        for (Stack rest : popped) {
            results.add(push(rest, automaton.target(rest.topState(), reduction.lhs)));
        }
        return results.toArray();
    }

    private void pop(Stack stack, Set<Stack> results) {
        if (stack.top.length > 1) {
            results.add(new Stack(Arrays.copyOf(stack.top, stack.top.length - 1), stack.buried, stack.lowest));
            return;
        }
        int[] predecessors = automaton.predecessors(stack.topState());
        for (int below : stack.buried) {
            if (Arrays.binarySearch(predecessors, below) >= 0) {
                results.add(new Stack(new int[] {below}, stack.buried, stack.lowest));
            }
        }
        if (stack.topState() == stack.lowest) {
            for (int below : predecessors) {
                results.add(Stack.of(below));
            }
        }
    }
}

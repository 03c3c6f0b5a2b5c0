package org.yaccls.core.explain.ambiguity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.grammar.Grammar;

/**
 * Estimates how many more symbols two stacks must read before they can be equal, which guides the
 * {@link AmbiguitySearch}. Each must finish the rules that are open above their common part; the estimate greedily
 * takes the rule with the fewest symbols left in each state.
 */
final class MeetingDistance {
    /** A way to finish a rule of a state. */
    private record Finish(int symbolsToRead, int popped) {}

    private static final Finish NOTHING_TO_FINISH = new Finish(0, 1);
    private static final Comparator<Finish> QUICKEST_FIRST =
            Comparator.comparingInt(Finish::symbolsToRead).thenComparingInt(finish -> -finish.popped);

    private final Automaton automaton;
    private final Grammar grammar;

    /** For each item, the number of symbols after its dot that cannot be empty. */
    private final int[] symbolsLeft;

    // By state, filled in as needed.
    private final @Nullable Finish[] onTop;
    private final @Nullable Finish[] belowTop;

    MeetingDistance(Automaton automaton) {
        onTop = new Finish[automaton.stateCount()];
        belowTop = new Finish[automaton.stateCount()];
        this.automaton = automaton;
        this.grammar = automaton.grammar();
        symbolsLeft = new int[grammar.itemCount()];
        for (int item = symbolsLeft.length - 1; item >= 0; item--) {
            int symbol = grammar.symbolAfterDot(item);
            if (symbol != Grammar.NO_SYMBOL) {
                symbolsLeft[item] = symbolsLeft[item + 1] + (grammar.isNullable(symbol) ? 0 : 1);
            }
        }
    }

    /** The symbols that the stack must read until at most one state is left above the given height. */
    int toCollapse(int[] stack, int height) {
        int total = 0;
        int at = stack.length - 1;
        while (at >= height) {
            Finish finish = at == stack.length - 1 ? finishOnTop(stack[at]) : finishBelowTop(stack[at]);
            total += finish.symbolsToRead;
            at -= finish.popped;
        }
        return total;
    }

    private Finish finishOnTop(int state) {
        Finish finish = onTop[state];
        if (finish == null) {
            finish = quickest(Arrays.stream(automaton.kernel(state))
                    .mapToObj(item -> new Finish(symbolsLeft[item], grammar.dot(item))));
            onTop[state] = finish;
        }
        return finish;
    }

    /** The symbol after the dot is the one that the states above are building. */
    private Finish finishBelowTop(int state) {
        Finish finish = belowTop[state];
        if (finish == null) {
            finish = quickest(Arrays.stream(automaton.kernel(state))
                    .filter(item -> grammar.isNonterminal(grammar.symbolAfterDot(item)))
                    .mapToObj(item -> new Finish(symbolsLeft[item + 1], grammar.dot(item))));
            belowTop[state] = finish;
        }
        return finish;
    }

    private static Finish quickest(Stream<Finish> ways) {
        return ways.min(QUICKEST_FIRST).orElse(NOTHING_TO_FINISH);
    }
}

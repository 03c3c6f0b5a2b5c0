package org.yaccls.core.automaton;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.IntList;

/**
 * The closure of one kernel at a time. It adds the rules of each nonterminal that stands after a dot. The items with one
 * symbol after their dot, moved over it, are the kernel of the next state. The lists are reused for each state.
 */
final class Closure {
    private final Grammar grammar;

    /** For each symbol that has been met, the kernel of the state after it. */
    private final @Nullable IntList[] nextKernels;

    // The symbols that have such a kernel, as bits.
    private final long[] nextTokens;
    private final long[] nextNonterminals;

    /** By nonterminal. */
    private final int[] @Nullable [] knownWithoutShift;

    private final IntList taken = new IntList();

    /** The nonterminals whose rules have yet to be added. */
    private final IntList unexpanded = new IntList();

    private final IntList reductions = new IntList();

    Closure(Grammar grammar) {
        this.grammar = grammar;
        nextKernels = new IntList[grammar.symbolCount()];
        nextTokens = new long[FrozenBits.wordsFor(grammar.tokenCount())];
        nextNonterminals = new long[FrozenBits.wordsFor(grammar.symbolCount())];
        knownWithoutShift = new int[grammar.symbolCount()][];
    }

    /** The next kernels must all be taken before the next kernel is closed. */
    void close(int[] kernel) {
        reductions.clear();
        for (int item : kernel) {
            add(item);
        }
        while (!unexpanded.isEmpty()) {
            for (int rule : grammar.rulesOf(unexpanded.removeLast())) {
                add(grammar.firstItem(rule));
            }
        }
    }

    /** Leaves out the rules that start with a token, which may be hundreds. No item of the kernel may shift. */
    void closeWithoutShifts(int[] kernel) {
        reductions.clear();
        for (int item : kernel) {
            add(item);
        }
        while (!unexpanded.isEmpty()) {
            for (int item : firstItemsWithoutShift(unexpanded.removeLast())) {
                add(item);
            }
        }
    }

    private int[] firstItemsWithoutShift(int nonterminal) {
        int[] items = knownWithoutShift[nonterminal];
        if (items == null) {
            items = Arrays.stream(grammar.rulesOf(nonterminal))
                    .map(grammar::firstItem)
                    .filter(item -> !grammar.isToken(grammar.symbolAfterDot(item)))
                    .toArray();
            knownWithoutShift[nonterminal] = items;
        }
        return items;
    }

    private void add(int item) {
        int symbol = grammar.symbolAfterDot(item);
        if (symbol == Grammar.NO_SYMBOL) {
            reductions.add(grammar.rule(item));
            return;
        }
        IntList nextKernel = nextKernels[symbol];
        if (nextKernel == null) {
            nextKernel = new IntList();
            nextKernels[symbol] = nextKernel;
        }
        if (nextKernel.isEmpty()) {
            if (grammar.isNonterminal(symbol)) {
                nextNonterminals[FrozenBits.wordOf(symbol)] |= 1L << symbol;
                unexpanded.add(symbol);
            } else {
                nextTokens[FrozenBits.wordOf(symbol)] |= 1L << symbol;
            }
        }
        nextKernel.add(item + 1);
    }

    /** The complete rules; ascending. */
    int[] reductions() {
        return reductions.toSortedArray();
    }

    /** The tokens after a dot. */
    FrozenBits shiftedTokens() {
        return FrozenBits.of(Arrays.copyOf(nextTokens, nextTokens.length));
    }

    /** The ids of the next kernels, by ascending token. */
    int[] takeKernelsAfterTokens(Kernels kernels) {
        return take(nextTokens, kernels);
    }

    int[] takeKernelsAfterNonterminals(Kernels kernels) {
        return take(nextNonterminals, kernels);
    }

    private int[] take(long[] symbols, Kernels kernels) {
        taken.clear();
        for (int word = 0; word < symbols.length; word++) {
            // Takes the lowest bit, and clears it.
            for (long bits = symbols[word]; bits != 0; bits &= bits - 1) {
                IntList nextKernel = requireNonNull(nextKernels[word * Long.SIZE + Long.numberOfTrailingZeros(bits)]);
                taken.add(kernels.idOf(nextKernel));
                nextKernel.clear();
            }
            symbols[word] = 0;
        }
        return taken.toArray();
    }
}

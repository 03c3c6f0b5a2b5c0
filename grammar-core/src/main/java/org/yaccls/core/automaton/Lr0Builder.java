package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.IntKey;
import org.yaccls.core.support.IntList;

/** Builds the LR(0) automaton breadth first, taking symbols in ascending order, which gives Bison's state numbers. */
final class Lr0Builder {
    private final Grammar grammar;
    private final List<int[]> kernels = new ArrayList<>();
    private final Map<IntKey, Integer> stateOfKernel = new HashMap<>();

    /** Most kernels have a single item, and need no hashing. State 0 is never a target, so 0 means none. */
    private final int[] stateOfLoneItem;

    private final IntList[] movedItems;
    private final long[] movingSymbols;
    private int movingCount;
    private final IntList unexpanded = new IntList();
    private final IntList reductions = new IntList();
    private long entries;

    Lr0Builder(Grammar grammar) {
        this.grammar = grammar;
        stateOfLoneItem = new int[grammar.itemCount()];
        movedItems = new IntList[grammar.symbolCount()];
        movingSymbols = new long[(grammar.symbolCount() + 63) >>> 6];
        Arrays.setAll(movedItems, symbol -> new IntList());
    }

    Automaton build(Cancellation cancellation) {
        kernels.add(Arrays.stream(grammar.rulesOf(grammar.accept()))
                .map(grammar::firstItem)
                .toArray());
        List<Automaton.Core> cores = new ArrayList<>();
        List<int[]> targets = new ArrayList<>();
        for (int state = 0; state < kernels.size(); state++) {
            cancellation.check();
            int[] kernel = kernels.get(state);
            close(kernel);
            int accessingSymbol = state == 0 ? Grammar.NO_SYMBOL : grammar.symbolAfterDot(kernel[0] - 1);
            cores.add(new Automaton.Core(state, accessingSymbol, kernel, reductions.toSortedArray()));
            targets.add(successors());
            TooLargeException.check(kernels.size(), entries);
        }
        return new Automaton(grammar, cores, targets.toArray(int[][]::new));
    }

    /** Sorts the items of the closure by the symbol after their dot. */
    private void close(int[] kernel) {
        reductions.clear();
        for (int item : kernel) {
            file(item);
        }
        while (!unexpanded.isEmpty()) {
            for (int rule : grammar.rulesOf(unexpanded.removeLast())) {
                file(grammar.firstItem(rule));
            }
        }
    }

    private void file(int item) {
        int symbol = grammar.symbolAfterDot(item);
        if (symbol == Grammar.NO_SYMBOL) {
            reductions.add(grammar.rule(item));
            return;
        }
        IntList moved = movedItems[symbol];
        if (moved.isEmpty()) {
            movingSymbols[symbol >>> 6] |= 1L << symbol;
            movingCount++;
            if (grammar.isNonterminal(symbol)) {
                unexpanded.add(symbol);
            }
        }
        moved.add(item + 1);
    }

    private int[] successors() {
        int[] next = new int[movingCount];
        for (int word = 0, count = 0; count < next.length; word++) {
            for (long bits = movingSymbols[word]; bits != 0; bits &= bits - 1) {
                IntList moved = movedItems[(word << 6) + Long.numberOfTrailingZeros(bits)];
                next[count++] = stateOf(moved);
                moved.clear();
            }
            movingSymbols[word] = 0;
        }
        movingCount = 0;
        entries += next.length;
        return next;
    }

    private int stateOf(IntList items) {
        if (items.size() == 1) {
            int item = items.get(0);
            if (stateOfLoneItem[item] == 0) {
                stateOfLoneItem[item] = newState(new int[] {item});
            }
            return stateOfLoneItem[item];
        }
        int[] kernel = items.toSortedArray();
        return stateOfKernel.computeIfAbsent(new IntKey(kernel), key -> newState(kernel));
    }

    private int newState(int[] kernel) {
        entries += kernel.length;
        kernels.add(kernel);
        return kernels.size() - 1;
    }
}

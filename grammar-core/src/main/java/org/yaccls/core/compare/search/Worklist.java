package org.yaccls.core.compare.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.FrozenBits;

/**
 * The windows that a search has yet to look at, each in its context. Small windows come first, and among those the
 * ones with the shortest input. For one window in one context, each token is handed out only once.
 */
final class Worklist {
    /** Stacks or actions that drift further apart than this probably do so without end. */
    private static final int MAX_SIZE = 40;

    /** Windows up to this size are as urgent as those of one symbol. */
    private static final int SMALL_SIZE = 3;

    /** A window, the tokens that can come next, and input that leads from its context to it. */
    record Item(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {}

    /** An item with its priority. The serial number breaks ties, so that results repeat. */
    private record Waiting(Item item, int size, long length, int serial) {}

    private record Key(SearchContext context, StackWindow window) {}

    private final PriorityQueue<Waiting> queue = new PriorityQueue<>(Comparator.comparingInt(Waiting::size)
            .thenComparingLong(Waiting::length)
            .thenComparingInt(Waiting::serial));
    private final Map<Key, FrozenBits> handedOut = new HashMap<>();
    private final Budget budget;
    private int serial;
    private boolean hasDropped;

    Worklist(Budget budget) {
        this.budget = budget;
    }

    /** @param length of the whole input that leads to the window, in tokens */
    void add(Item item, long length) {
        // A step costs what its window takes in memory, so the budget bounds that too.
        budget.spend(Math.max(1, item.window.size() - SMALL_SIZE));
        FrozenBits done = handedOut.get(new Key(item.context, item.window));
        if (done != null && done.containsAll(item.tokens)) {
            return;
        }
        if (item.window.size() > MAX_SIZE || budget.isSpent()) {
            hasDropped = true;
        } else {
            queue.add(new Waiting(item, Math.max(item.window.size(), SMALL_SIZE), length, serial++));
        }
    }

    /** Null when nothing is left, or the budget is spent. */
    @Nullable
    Item take() {
        while (!queue.isEmpty() && !budget.isSpent()) {
            Item item = queue.remove().item;
            Key key = new Key(item.context, item.window);
            FrozenBits done = handedOut.getOrDefault(key, FrozenBits.EMPTY);
            FrozenBits newTokens = item.tokens.without(done);
            if (!newTokens.isEmpty()) {
                handedOut.put(key, done.union(newTokens));
                return new Item(item.context, item.window, newTokens, item.input);
            }
        }
        return null;
    }

    /** Whether every window that was added has been handed out. */
    boolean isFinished() {
        return queue.isEmpty() && !hasDropped;
    }
}

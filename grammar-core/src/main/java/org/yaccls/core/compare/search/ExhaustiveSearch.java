package org.yaccls.core.compare.search;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaccls.core.compare.lockstep.Lockstep;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.lockstep.StatePair;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.compare.sentence.SentenceBuilder;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.FrozenBits;

/**
 * Runs both parsers on all input at once, from the start. The two are one pushdown machine whose stack holds windows,
 * so what it can reach is decidable as long as the windows stay small. Each shift is a call of a {@link SearchContext}.
 *
 * <p>The search is exact: each sentence that it finds is a difference, and if it finishes there is no other kind. But
 * it takes too long for a large grammar, so it only settles what {@link OutwardSearch} leaves open.
 */
public final class ExhaustiveSearch {
    /** All that decides what happens above a pair of states: the empty symbols pushed so far, and the next tokens. */
    private record Entrance(StatePair states, StackWindow emptySymbols, FrozenBits tokens) {}

    private final Lockstep lockstep;
    private final DifferenceCollector collector;
    private final Worklist worklist;
    private final Map<Entrance, SearchContext> contexts = new HashMap<>();
    private final SearchContext root = new SearchContext(StatePair.START);
    private final Set<Difference.Kind> reached = EnumSet.noneOf(Difference.Kind.class);

    public ExhaustiveSearch(Lockstep lockstep, DifferenceCollector collector, Budget budget) {
        this.lockstep = lockstep;
        this.collector = collector;
        this.worklist = new Worklist(budget);
    }

    /** Stops as soon as each kind has an example or is ruled out. */
    public void run() {
        add(root, StackWindow.emptyAbove(StatePair.START), lockstep.tokens(), SymbolString.EMPTY);
        for (Worklist.Item item = worklist.take(); item != null; item = worklist.take()) {
            if (isWanted(item.window())) {
                for (Lockstep.Stop stop : lockstep.reduce(item.context().states, item.window(), item.tokens())) {
                    stopAt(item.context(), stop.window().simplified(), stop.tokens(), item.input());
                }
            }
            if (collector.isComplete()) {
                return;
            }
        }
        if (worklist.isFinished()) {
            collector.ruleOutAllBut(reached);
        }
    }

    private boolean isWanted(StackWindow window) {
        if (!window.hasFailure()) {
            return true;
        }
        Difference.Kind kind = window.differenceKind();
        return kind != null && collector.isOpen(kind);
    }

    /**
     * Goes on from a window in which both parsers have made all reductions that fit: they shift, end, or pop the
     * context.
     */
    private void stopAt(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {
        if (!isWanted(window)) {
            return;
        }
        if (window.isRunning() && !window.needsLowerStack()) {
            call(context, window, tokens, input);
        } else if (context.equals(root)) {
            finish(window, input);
        } else {
            SearchContext.Exit exit = context.addExit(window, tokens, input);
            if (exit != null) {
                context.callers.forEach(caller -> resume(caller, exit));
            }
        }
    }

    private void finish(StackWindow window, SymbolString sentence) {
        Difference.Kind kind = window.differenceKind();
        if (kind != null) {
            reached.add(kind);
            if (sentence.length() <= SentenceBuilder.MAX_TOKENS) {
                collector.trySentence(sentence.symbols());
            }
        }
    }

    /**
     * Shifts each of the tokens in the context on top of the window. Empty symbols on top go into that context with
     * the token after them. Otherwise popping one would join two windows that never come apart again.
     */
    private void call(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {
        StackWindow lower = window.withoutEmptyEnd();
        Entrance entrance = new Entrance(lower.top(context.states), window.emptyEnd(), tokens);
        SearchContext callee = contexts.get(entrance);
        if (callee == null) {
            callee = new SearchContext(entrance.states);
            contexts.put(entrance, callee);
            for (int token = tokens.nextSetBit(0); token >= 0; token = tokens.nextSetBit(token + 1)) {
                StackWindow shifted = lockstep.shift(entrance.states, entrance.emptySymbols, token);
                add(callee, shifted, lockstep.tokensAfter(token), SymbolString.of(token, 1));
            }
        }
        SearchContext.Caller caller = new SearchContext.Caller(context, lower, input);
        callee.callers.add(caller);
        callee.exits.forEach(exit -> resume(caller, exit));
    }

    private void resume(SearchContext.Caller caller, SearchContext.Exit exit) {
        StackWindow window = lockstep.resume(caller.context().states, caller.window(), exit.window());
        if (!window.isRunning()) {
            // Both parsers have stopped, so their stacks no longer matter.
            window = window.with(window.before().with(List.of()), window.after().with(List.of()));
        }
        add(caller.context(), window, exit.tokens(), caller.input().then(exit.input()));
    }

    private void add(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {
        if (isWanted(window)) {
            worklist.add(new Worklist.Item(context, window.simplified(), tokens, input), input.length());
        }
    }
}

package org.yaccls.core.compare.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.lockstep.StatePair;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.support.FrozenBits;

/**
 * A pair of states on which windows are built. What the parsers do above it does not depend on what lies below, so it
 * is explored only once, as a procedure is in interprocedural analysis (Reps, Horwitz and Sagiv, "Precise
 * Interprocedural Dataflow Analysis via Graph Reachability"). Pushing the pair is the call. A reduction that pops it
 * is an exit, and the search goes on with that exit in each caller.
 */
final class SearchContext {
    /** A window in a lower context that has this one's states on top, with the input from that context to here. */
    record Caller(SearchContext context, StackWindow window, SymbolString input) {}

    /**
     * A window in which a reduction pops this context's states, with the next tokens and the input from this context
     * on.
     */
    record Exit(StackWindow window, FrozenBits tokens, SymbolString input) {}

    final StatePair states;
    final List<Caller> callers = new ArrayList<>();
    final List<Exit> exits = new ArrayList<>();
    private final Map<StackWindow, FrozenBits> exitTokens = new HashMap<>();

    /**
     * Short input that leads to it from the start. Only {@link OutwardSearch} needs it, since that begins in the
     * middle.
     */
    SymbolString accessInput = SymbolString.EMPTY;

    SearchContext(StatePair states) {
        this.states = states;
    }

    /** Returns the part of the exit that is new, or null if there is none. */
    @Nullable
    Exit addExit(StackWindow window, FrozenBits tokens, SymbolString input) {
        FrozenBits known = exitTokens.getOrDefault(window, FrozenBits.EMPTY);
        FrozenBits newTokens = tokens.without(known);
        if (newTokens.isEmpty()) {
            return null;
        }
        exitTokens.put(window, known.union(newTokens));
        Exit exit = new Exit(window, newTokens, input);
        exits.add(exit);
        return exit;
    }
}

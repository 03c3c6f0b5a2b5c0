package org.yaccls.core.compare.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.compare.lockstep.Lockstep;
import org.yaccls.core.compare.lockstep.OldOrNew;
import org.yaccls.core.compare.lockstep.SharedAlphabet;
import org.yaccls.core.compare.lockstep.StackSegment;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.lockstep.StatePair;
import org.yaccls.core.compare.sentence.SentenceBuilder;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;

/**
 * Follows two parsers from each place where {@link StateMatching} finds that they disagree, until they are <em>in
 * step</em> again: their stacks hold the same symbols, and they have run the same actions. Its cost depends on the
 * size of the change, and hardly on that of the grammar.
 *
 * <p>It takes for granted that both can push any symbol that both have a transition on. So it meets every window that
 * some input leads to, and perhaps others. What it does not meet is proved impossible. What it meets may or may not be
 * real, and its {@link Observer} must find out.
 */
public final class OutwardSearch {
    /** What the search is for. */
    public interface Observer {
        /** The form in which to go on with a window, or null if nothing of interest can come of it. */
        @Nullable
        StackWindow toFollow(StackWindow window);

        /**
         * Both parsers have stopped at one of the tokens, or are in step again. The input leads there from the start.
         */
        void meet(StackWindow window, FrozenBits tokens, SymbolString input);

        boolean hasSeenEnough();
    }

    /** States on top of a window in which the stacks differ, and the tokens that both are about to shift. */
    private record Entrance(StatePair states, FrozenBits tokens) {}

    private final Lockstep lockstep;
    private final SentenceBuilder sentenceBuilder;
    private final Observer observer;
    private final StateMatching matching;
    private final Worklist worklist;
    private final Map<Entrance, SearchContext> entrances = new HashMap<>();

    public OutwardSearch(
            Lockstep lockstep,
            SentenceBuilder sentenceBuilder,
            Observer observer,
            Budget budget,
            Cancellation cancellation) {
        this.lockstep = lockstep;
        this.sentenceBuilder = sentenceBuilder;
        this.observer = observer;
        this.matching = new StateMatching(lockstep, sentenceBuilder, cancellation);
        this.worklist = new Worklist(budget);
    }

    /** Returns whether it has met every window that the observer wanted to follow. */
    public boolean run() {
        SearchContext start = matching.start();
        add(start, StackWindow.emptyAbove(StatePair.START), lockstep.disagreement(StatePair.START), SymbolString.EMPTY);
        explore(start, null);
        for (Worklist.Item item = worklist.take(); item != null; item = worklist.take()) {
            if (observer.hasSeenEnough()) {
                return false;
            }
            if (observer.toFollow(item.window()) != null) {
                for (Lockstep.Stop stop : lockstep.reduce(item.context().states, item.window(), item.tokens())) {
                    stopAt(item.context(), stop.window(), stop.tokens(), item.input());
                }
            }
        }
        return worklist.isFinished() && matching.endsAlike();
    }

    /** Every pair of states that has been on top of the two stacks at the same place in the input. */
    public List<StatePair> pairs() {
        List<StatePair> pairs = new ArrayList<>();
        matching.contexts().forEach(context -> pairs.add(context.states));
        entrances.keySet().forEach(entrance -> pairs.add(entrance.states));
        return pairs;
    }

    private void explore(SearchContext from, @Nullable FrozenBits firstTokens) {
        matching.explore(from, firstTokens, new StateMatching.Listener(this::startAt, this::resumeAll));
    }

    /**
     * Adds the window in which both parsers have pushed a symbol and then disagree. A nonterminal can be on top only
     * with a next token on which both have just reduced one of its rules; the shortest such rule gives the input.
     */
    private void startAt(StateMatching.Disagreement disagreement) {
        StackWindow window = StackWindow.holding(disagreement.states());
        if (lockstep.alphabet().isToken(disagreement.symbol())) {
            FrozenBits tokens = disagreement.tokens().common(lockstep.tokensAfter(disagreement.symbol()));
            add(disagreement.below(), window, tokens, sentenceBuilder.inputOf(disagreement.symbol()));
            return;
        }
        Grammar grammar = lockstep.oldMoves().grammar();
        FrozenBits remaining = disagreement.tokens();
        for (int rule : sentenceBuilder.shortestRulesFirst(disagreement.symbol())) {
            FrozenBits tokens = matching.finishTogether(disagreement.below().states, grammar.firstItem(rule))
                    .common(remaining);
            if (!tokens.isEmpty()) {
                add(disagreement.below(), window, tokens, sentenceBuilder.restOf(grammar.firstItem(rule)));
                remaining = remaining.without(tokens);
                if (remaining.isEmpty()) {
                    return;
                }
            }
        }
    }

    /** Goes on from a window in which both parsers have made all reductions that fit. */
    private void stopAt(SearchContext context, StackWindow stopped, FrozenBits tokens, SymbolString input) {
        StackWindow window = observer.toFollow(stopped);
        if (window == null) {
            return;
        }
        if (window.needsLowerStack()) {
            exit(context, window, tokens, input);
            return;
        }
        observer.meet(window, tokens, context.accessInput.then(input));
        FrozenBits next = window.hasFailure() ? FrozenBits.EMPTY : tokens;
        int error = lockstep.alphabet().errorToken();
        boolean followsRecovery =
                error != SharedAlphabet.MISSING && lockstep.tokens().get(error);
        if (followsRecovery && window.before().hasFailed() == window.after().hasFailed()) {
            // Error recovery may come back to this stack.
            next = next.union(FrozenBits.only(error));
        }
        StackWindow resumed = window.with(
                window.before().with(StackSegment.Status.RUNNING),
                window.after().with(StackSegment.Status.RUNNING));
        if (!next.isEmpty() && !isInStep(resumed)) {
            call(context, resumed, next, input);
        }
    }

    private void exit(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {
        SearchContext.Exit exit = context.addExit(window, tokens, input);
        if (exit != null) {
            matching.callers(context).forEach(caller -> resume(caller, exit));
        }
    }

    private boolean isInStep(StackWindow window) {
        return !window.hasFailure()
                && !window.needsLowerStack()
                && !window.hasUnmatchedActions()
                && lockstep.entriesInStep(window) == window.height();
    }

    /**
     * The stacks still differ, and both parsers shift. Whatever they read next lies in a context on top of the window.
     */
    private void call(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {
        Entrance entrance = new Entrance(window.top(context.states), tokens);
        SearchContext callee = entrances.get(entrance);
        if (callee == null) {
            callee = new SearchContext(entrance.states);
            callee.accessInput = context.accessInput.then(input);
            entrances.put(entrance, callee);
            addExitsInStep(callee, tokens);
            explore(callee, tokens);
        }
        SearchContext.Caller caller = new SearchContext.Caller(context, window, input);
        callee.callers.add(caller);
        resumeAll(callee, caller);
    }

    /** Both parsers may finish a rule together, and only then pop what their stacks differ in. */
    private void addExitsInStep(SearchContext callee, FrozenBits firstTokens) {
        Grammar grammar = lockstep.oldMoves().grammar();
        for (int item : lockstep.oldMoves().automaton().kernel(callee.states.before())) {
            int next = grammar.symbolAfterDot(item);
            if (next != Grammar.NO_SYMBOL
                    && grammar.dot(item) > 0
                    && matching.canStartWith(lockstep.alphabet().shared(OldOrNew.OLD, next), firstTokens)) {
                int lhs = lockstep.alphabet().shared(OldOrNew.OLD, grammar.lhs(grammar.rule(item)));
                StackSegment owing = StackSegment.owing(grammar.dot(item), lhs);
                callee.addExit(
                        StackWindow.of(owing, owing, 1),
                        matching.finishTogether(callee.states, item),
                        sentenceBuilder.restOf(item, firstTokens));
            }
        }
    }

    private void resumeAll(SearchContext callee, SearchContext.Caller caller) {
        callee.exits.forEach(exit -> resume(caller, exit));
    }

    /**
     * Continues a caller with an exit of the context above it. If the stacks are then in step, the matching has
     * covered the tokens on which the parsers agree, so only the others are followed.
     */
    private void resume(SearchContext.Caller caller, SearchContext.Exit exit) {
        SearchContext context = caller.context();
        StackWindow window = lockstep.resume(context.states, caller.window(), exit.window());
        SymbolString input = caller.input().then(exit.input());
        FrozenBits tokens = exit.tokens();
        if (isInStep(window)) {
            if (window.mismatch() != caller.window().mismatch()) {
                observer.meet(window, tokens, context.accessInput.then(input));
            }
            tokens = tokens.common(lockstep.disagreement(window.top(context.states)));
        }
        add(context, window, tokens, input);
    }

    private void add(SearchContext context, StackWindow window, FrozenBits tokens, SymbolString input) {
        StackWindow followed = tokens.isEmpty() ? null : observer.toFollow(window);
        if (followed != null) {
            worklist.add(
                    new Worklist.Item(context, followed, tokens, input), context.accessInput.length() + input.length());
        }
    }
}

package org.yaccls.core.compare.lockstep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.compare.lockstep.StackSegment.Entry;
import org.yaccls.core.generator.DefaultReductions;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.FrozenBits;

/**
 * Runs both parsers inside a {@link StackWindow}, for a whole set of next tokens at once. Each parser reduces until it
 * can shift, fails, or needs the stack below the window. Then both shift together, so they are always at the same
 * token.
 *
 * <p>The <em>base</em> of a window is the pair of states just below it.
 */
public final class Lockstep {
    /** A run this long may be a loop, so from then on its stacks are remembered. */
    private static final int SHORT_RUN = 64;

    /** Where the parsers stop on some of the tokens: each is about to shift, has failed, or needs what lies below. */
    public record Stop(StackWindow window, FrozenBits tokens) {}

    /**
     * One parser's reductions for some of the next tokens, so far.
     *
     * @param labels of the actions that it has run
     * @param hasCrossed whether it has built a node that starts inside one of the other parser's
     */
    private record Run(StackSegment part, FrozenBits tokens, List<Integer> labels, boolean hasCrossed) {
        Run(StackSegment part, FrozenBits tokens) {
            this(part, tokens, List.of(), /* hasCrossed= */ false);
        }

        Run with(StackSegment otherPart, FrozenBits otherTokens) {
            return new Run(otherPart, otherTokens, labels, hasCrossed);
        }

        Run failedOn(FrozenBits errors) {
            return with(part.with(StackSegment.Status.FAILED), errors);
        }
    }

    /** If a run comes to the same configuration twice, it is in a loop. */
    private record Configuration(StackSegment part, FrozenBits tokens) {}

    private final SharedAlphabet alphabet;
    private final FrozenBits tokens;
    private final ParserMoves oldMoves;
    private final ParserMoves newMoves;

    public Lockstep(
            ParseTable oldTable,
            ParseTable newTable,
            SharedAlphabet alphabet,
            FrozenBits tokens,
            ActionLabels labels,
            DefaultReductions defaults) {
        this.alphabet = alphabet;
        this.tokens = tokens;
        oldMoves = new ParserMoves(OldOrNew.OLD, oldTable, alphabet, tokens, labels, defaults);
        newMoves = new ParserMoves(OldOrNew.NEW, newTable, alphabet, tokens, labels, defaults);
    }

    public SharedAlphabet alphabet() {
        return alphabet;
    }

    /** The tokens that the input may have. */
    public FrozenBits tokens() {
        return tokens;
    }

    public ParserMoves oldMoves() {
        return oldMoves;
    }

    public ParserMoves newMoves() {
        return newMoves;
    }

    public ParserMoves moves(OldOrNew side) {
        return side == OldOrNew.OLD ? oldMoves : newMoves;
    }

    /**
     * Makes every reduction that fits into the window. The next tokens are split into sets on which each parser does
     * the same.
     */
    public List<Stop> reduce(StatePair base, StackWindow window, FrozenBits next) {
        List<Stop> stops = new ArrayList<>();
        for (Run oldRun : run(oldMoves, base.before(), window.before(), window.end(), next)) {
            for (Run newRun : run(newMoves, base.after(), window.after(), window.end(), oldRun.tokens)) {
                StackWindow stopped = combined(window, oldRun, newRun);
                if (!stopped.needsLowerStack() && stopped.hasUnmatchedActions()) {
                    stopped = stopped.with(StackWindow.Mismatch.OTHER_ACTION);
                }
                stops.add(new Stop(stopped, newRun.tokens));
            }
        }
        return stops;
    }

    /** Puts a window that needs more of the stack on the one below it, and finishes the reductions that now fit. */
    public StackWindow resume(StatePair base, StackWindow lower, StackWindow upper) {
        StackWindow both = upper.onTopOf(lower);
        return combined(
                both,
                finishOwed(oldMoves, base.before(), both.before(), both.end()),
                finishOwed(newMoves, base.after(), both.after(), both.end()));
    }

    private Run finishOwed(ParserMoves moves, int base, StackSegment part, int end) {
        Run start = new Run(part, tokens);
        return part.owedPops() == 0 ? start : popAndPush(moves, base, start, part.owedPops(), part.owedSymbol(), end);
    }

    private static StackWindow combined(StackWindow window, Run oldRun, Run newRun) {
        StackWindow moved = window.with(oldRun.part, newRun.part).withActions(oldRun.labels, newRun.labels);
        return oldRun.hasCrossed || newRun.hasCrossed ? moved.with(StackWindow.Mismatch.REGROUPED) : moved;
    }

    /** Both parsers shift the token, onto a window that holds nothing but empty symbols. */
    public StackWindow shift(StatePair base, StackWindow window, int token) {
        return StackWindow.of(shift(oldMoves, base, window, token), shift(newMoves, base, window, token), 1);
    }

    private static StackSegment shift(ParserMoves moves, StatePair base, StackWindow window, int token) {
        StackSegment part = window.part(moves.side());
        if (!part.isRunning()) {
            return part;
        }
        int target = moves.target(part.top(base.of(moves.side())), token);
        return moves.accepts(target) ? StackSegment.ACCEPTED : part.pushed(new Entry(target, 0));
    }

    /** How many entries at the bottom of the window have the same symbol and start on both stacks. */
    public int entriesInStep(StackWindow window) {
        List<Entry> oldEntries = window.before().entries();
        List<Entry> newEntries = window.after().entries();
        int count = 0;
        while (count < Math.min(oldEntries.size(), newEntries.size())
                && oldEntries.get(count).start() == newEntries.get(count).start()
                && oldMoves.accessingSymbol(oldEntries.get(count).state())
                        == newMoves.accessingSymbol(newEntries.get(count).state())) {
            count++;
        }
        return count;
    }

    /** The tokens on which the two states do not make the same moves. */
    public FrozenBits disagreement(StatePair states) {
        if (oldMoves.reducesBlindlyLike(states.before(), newMoves, states.after())
                || oldMoves.onlyShiftsLike(states.before(), newMoves, states.after())) {
            return FrozenBits.EMPTY;
        }
        ParserMoves.Row oldRow = oldMoves.row(states.before());
        ParserMoves.Row newRow = newMoves.row(states.after());
        if (oldRow.matches(newRow)) {
            return FrozenBits.EMPTY;
        }
        FrozenBits differing =
                oldRow.shifts().union(newRow.shifts()).without(oldRow.shifts().common(newRow.shifts()));
        for (ParserMoves.Reduction reduction : oldRow.reductions()) {
            differing = differing.union(reduction.tokens().without(newRow.tokensOfAlike(reduction)));
        }
        for (ParserMoves.Reduction reduction : newRow.reductions()) {
            differing = differing.union(reduction.tokens().without(oldRow.tokensOfAlike(reduction)));
        }
        return differing;
    }

    /** A lexer that has reached the end of its input stays there. */
    public FrozenBits tokensAfter(int symbol) {
        return symbol == Grammar.END ? FrozenBits.only(Grammar.END) : tokens;
    }

    private static List<Run> run(ParserMoves moves, int base, StackSegment part, int end, FrozenBits next) {
        List<Run> stopped = new ArrayList<>();
        Deque<Run> todo = new ArrayDeque<>();
        todo.add(new Run(part, next));
        Set<Configuration> seen = new HashSet<>();
        for (int steps = 0; !todo.isEmpty(); steps++) {
            Run run = todo.remove();
            if (!run.part.isRunning() || run.part.owedPops() > 0) {
                stopped.add(run);
            } else if (growsForever(run.part, end)
                    || (steps > SHORT_RUN && !seen.add(new Configuration(run.part, run.tokens)))) {
                // A parser that never stops reducing accepts nothing.
                stopped.add(run.failedOn(run.tokens));
            } else {
                step(moves, base, run, end, stopped, todo);
            }
        }
        return stopped;
    }

    /** An empty symbol that leads to its own state again, with the same next token, does so without end. */
    private static boolean growsForever(StackSegment part, int end) {
        List<Entry> entries = part.entries();
        for (int i = entries.size() - 2; i >= 0 && entries.get(i).start() == end; i--) {
            if (entries.get(i).state() == entries.get(entries.size() - 1).state()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Splits the run's tokens by what the top state does on them: a shift or an error stops, and a reduction goes on.
     */
    private static void step(ParserMoves moves, int base, Run run, int end, List<Run> stopped, Deque<Run> todo) {
        ParserMoves.Row row = moves.row(run.part.top(base));
        FrozenBits errors = run.tokens.without(row.shifts());
        if (run.tokens.intersects(row.shifts())) {
            stopped.add(run.with(run.part, run.tokens.common(row.shifts())));
        }
        for (ParserMoves.Reduction reduction : row.reductions()) {
            if (errors.intersects(reduction.tokens())) {
                List<Integer> labels = run.labels;
                if (reduction.label() != ActionLabels.NONE) {
                    labels = new ArrayList<>(labels);
                    labels.add(reduction.label());
                }
                Run chosen = new Run(run.part, errors.common(reduction.tokens()), labels, run.hasCrossed);
                todo.add(popAndPush(moves, base, chosen, reduction.length(), reduction.symbol(), end));
                errors = errors.without(reduction.tokens());
            }
        }
        if (!errors.isEmpty()) {
            stopped.add(run.failedOn(errors));
        }
    }

    /** Makes a reduction, or as much of it as the window allows. */
    private static Run popAndPush(ParserMoves moves, int base, Run run, int pops, int symbol, int end) {
        List<Entry> entries = run.part.entries();
        int kept = entries.size() - pops;
        if (kept < 0) {
            return run.with(StackSegment.owing(-kept, symbol), run.tokens);
        }
        StackSegment rest = StackSegment.running(entries.subList(0, kept));
        int target = moves.target(rest.top(base), symbol);
        Entry first = pops == 0 ? new Entry(target, end) : entries.get(kept);
        return new Run(
                rest.pushed(new Entry(target, first.start(), first.startsInsideOtherNode())),
                run.tokens,
                run.labels,
                run.hasCrossed || first.startsInsideOtherNode());
    }
}

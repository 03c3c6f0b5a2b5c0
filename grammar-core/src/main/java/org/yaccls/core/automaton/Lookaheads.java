package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.GrammarChange;
import org.yaccls.core.support.BitRenumbering;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.IntList;

/**
 * LALR(1) lookaheads, after DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead Sets". On an automaton
 * with split states the same computation gives the IELR(1) or canonical LR(1) lookaheads.
 *
 * <pre>
 * DR(p, A)     = { t | p -A→ r -t→ }
 * Read(p, A)   = DR(p, A) ∪ ⋃ { Read(r, C) | (p, A) reads (r, C) }
 * Follow(p, A) = Read(p, A) ∪ ⋃ { Follow(p', B) | (p, A) includes (p', B) }
 * LA(q, A: ω)  = ⋃ { Follow(p, A) | (q, A: ω) lookback (p, A) }
 * </pre>
 *
 * <p>(p, A) is the goto from state p on A. Follow is what can come after it, and LA what can come after reducing a rule
 * in state q. The two recursive equations are closures that {@code Digraph} solves in one pass each.
 */
public final class Lookaheads {
    private static final int MAX_MEGABYTES = 96;
    private static final long BYTES_PER_MEGABYTE = 1 << 20;

    private final Automaton automaton;
    private final Grammar grammar;
    private final LookaheadRows rows;

    /** Read, by the target of the goto. */
    private final FrozenBits[] read;

    /** Follow and LA. */
    private final FrozenBits[] sets;

    /** Leaves Follow and LA to be filled in. */
    private Lookaheads(Automaton automaton) {
        this.automaton = automaton;
        this.grammar = automaton.grammar();
        rows = new LookaheadRows(automaton);
        checkSize((long) automaton.gotoCount() + rows.count(), grammar);
        read = ReadSets.byState(automaton);
        sets = new FrozenBits[rows.count()];
    }

    static Lookaheads of(Automaton automaton, Cancellation cancellation) {
        Lookaheads lookaheads = new Lookaheads(automaton);
        LookaheadSolver solver = new LookaheadSolver(lookaheads.rows, cancellation);
        solver.markStale(0, lookaheads.rows.count());
        solver.solve(lookaheads.read, lookaheads.sets);
        return lookaheads;
    }

    /**
     * The LR(0) automaton of an edited grammar, with its lookaheads. These must be those of an LR(0) automaton too. Only
     * the sets downstream of the edit are computed again.
     */
    Lookaheads after(Grammar edited, Cancellation cancellation) {
        GrammarChange grammarChange = new GrammarChange(grammar, edited);
        AutomatonChange change = new AutomatonChange(automaton, grammarChange, cancellation);
        Lookaheads next = new Lookaheads(change.after());
        LookaheadSolver solver = new LookaheadSolver(next.rows, cancellation);
        BitRenumbering tokens = grammarChange.tokenRenumbering();
        next.copyOldSets(rows, tokens.applyToEach(sets), change, solver);
        next.markOtherEquations(tokens.applyToEach(read), grammarChange.withOtherNullableRest(), change, solver);
        next.markOtherOrigins(change, solver);
        solver.solve(next.read, next.sets);
        return next;
    }

    /**
     * A goto between the same two states as before is in the same items, and so has the same equation. Any other goto is
     * stale, and so are the reductions of a state that the edit has touched.
     */
    private void copyOldSets(
            LookaheadRows oldRows, FrozenBits[] oldSets, AutomatonChange change, LookaheadSolver solver) {
        for (int state = 0; state < automaton.stateCount(); state++) {
            int firstGoto = automaton.firstGoto(state);
            int gotoEnd = automaton.firstGoto(state + 1);
            int firstReduction = rows.firstReduction(state);
            int reductionEnd = rows.firstReduction(state + 1);
            if (change.isUntouched(state)) {
                int old = change.oldState(state);
                copy(oldSets, oldRows.automaton().firstGoto(old), firstGoto, gotoEnd);
                copy(oldSets, oldRows.firstReduction(old), firstReduction, reductionEnd);
                continue;
            }
            solver.markStale(firstReduction, reductionEnd);
            for (int go = firstGoto; go < gotoEnd; go++) {
                int old = change.oldGoto(go);
                if (old < 0) {
                    solver.markStale(go);
                } else {
                    sets[go] = oldSets[old];
                }
            }
        }
    }

    private void copy(FrozenBits[] oldSets, int firstOld, int first, int end) {
        if (first < end) {
            System.arraycopy(oldSets, firstOld, sets, first, end - first);
        }
    }

    /**
     * A goto is stale if its Read has changed. It also is if the rest of one of its rules could be empty before and cannot
     * now, or the reverse, since it then includes other gotos.
     */
    private void markOtherEquations(
            FrozenBits[] oldRead, BitSet withOtherRest, AutomatonChange change, LookaheadSolver solver) {
        boolean[] isChangedTarget = new boolean[automaton.stateCount()];
        for (int state = 0; state < automaton.stateCount(); state++) {
            if (grammar.isNonterminal(automaton.accessingSymbol(state))) {
                int old = change.oldState(state);
                isChangedTarget[state] = old == Automaton.NO_STATE
                        || !read[state].equals(oldRead[old])
                        || (!withOtherRest.isEmpty() && hasAny(automaton.kernel(state), withOtherRest));
            }
        }
        for (int go = 0; go < automaton.gotoCount(); go++) {
            if (isChangedTarget[automaton.gotoTarget(go)]) {
                solver.markStale(go);
            }
        }
    }

    private static boolean hasAny(int[] kernel, BitSet items) {
        for (int item : kernel) {
            if (items.get(item)) {
                return true;
            }
        }
        return false;
    }

    /** If other transitions lead into a state, its items may come from other gotos, so all that they feed is stale. */
    private void markOtherOrigins(AutomatonChange change, LookaheadSolver solver) {
        IntList fed = new IntList();
        change.withOtherPredecessors().stream().forEach(state -> {
            for (int item : automaton.kernel(state)) {
                rows.addRowsFedBy(state, item, fed);
            }
        });
        for (int i = 0; i < fed.size(); i++) {
            solver.markStale(fed.get(i));
        }
    }

    private static void checkSize(long rows, Grammar grammar) {
        // Each row is padded to whole longs.
        long bitsPerRow = (long) grammar.tokenCount() + Long.SIZE - 1;
        if (rows * bitsPerRow / Byte.SIZE > MAX_MEGABYTES * BYTES_PER_MEGABYTE) {
            throw TooLargeException.over(MAX_MEGABYTES, "MB of lookahead sets");
        }
    }

    public Automaton automaton() {
        return automaton;
    }

    /** LA of a reduction, by its index in its state. Only those of inconsistent states are stored. */
    public FrozenBits ofReduction(int state, int index) {
        if (automaton.isInconsistent(state)) {
            return sets[rows.firstReduction(state) + index];
        }
        int rule = automaton.reductions(state)[index];
        FrozenBits tokens = FrozenBits.EMPTY;
        if (grammar.lhs(rule) != grammar.accept()) {
            for (int origin : automaton.origins(state, grammar.length(rule))) {
                tokens = tokens.union(follow(automaton.gotoOn(origin, grammar.lhs(rule))));
            }
        }
        return tokens;
    }

    /** The actions that the automaton has for a token: the shift, if any, and then the reductions by ascending rule. */
    List<Action> offered(int state, int token) {
        List<Action> actions = new ArrayList<>(2);
        if (automaton.target(state, token) != Automaton.NO_STATE) {
            actions.add(Action.SHIFT);
        }
        for (int rule : automaton.reductions(state)) {
            if (allowsReduction(state, rule, token)) {
                actions.add(Action.reduce(rule));
            }
        }
        return List.copyOf(actions);
    }

    /** A state that needs no lookahead reduces its rule on every token. */
    private boolean allowsReduction(int state, int rule, int token) {
        if (automaton.isInconsistent(state)) {
            int index = Arrays.binarySearch(automaton.reductions(state), rule);
            return sets[rows.firstReduction(state) + index].get(token);
        }
        return true;
    }

    public boolean follows(int go, int token) {
        return sets[go].get(token);
    }

    public FrozenBits follow(int go) {
        return sets[go];
    }

    FrozenBits read(int go) {
        return read[automaton.gotoTarget(go)];
    }
}

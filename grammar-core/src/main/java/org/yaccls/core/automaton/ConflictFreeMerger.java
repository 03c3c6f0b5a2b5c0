package org.yaccls.core.automaton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.TokenSets;

/**
 * Merges the canonical LR(1) states of one core wherever that adds no conflict. The paper on conflict-free merging, which
 * docs/papers.md describes, compares just the two states. That is not enough: the merged state has one transition for
 * each symbol, so their successors must merge too, and theirs. Here all those merges are made together, or none is.
 *
 * <p>Each state joins the first earlier one that can take it. Another order could give fewer states; finding the fewest
 * is NP-hard.
 */
final class ConflictFreeMerger {
    private static final int MAX_STEPS = 200_000_000;

    private record CoreAndToken(int core, int token) {}

    /** What a merge has overwritten. */
    private record Merge(int kept, int absorbed, List<BitSet> lookaheadsBefore) {}

    private final ParseTable canonical;
    private final Automaton automaton;
    private final Budget budget;
    private final Set<CoreAndToken> conflicts = new HashSet<>();

    /** Leads from each state towards the lowest state with which it is merged, which stands for them all. */
    private final int[] mergedInto;

    /** For a state that stands for others, the tokens of each reduction in all of them. Empty where no token is needed. */
    private final List<List<BitSet>> lookaheads = new ArrayList<>();

    ConflictFreeMerger(ParseTable canonical, Cancellation cancellation) {
        this.canonical = canonical;
        this.automaton = canonical.automaton();
        this.budget = new Budget(MAX_STEPS, cancellation);
        this.mergedInto = IntStream.range(0, automaton.stateCount()).toArray();
        canonical
                .conflicts()
                .forEach(cell -> conflicts.add(new CoreAndToken(automaton.core(cell.state()), cell.token())));
        for (int state = 0; state < automaton.stateCount(); state++) {
            lookaheads.add(lookaheadsOf(state));
        }
    }

    private List<BitSet> lookaheadsOf(int state) {
        int count = automaton.isInconsistent(state) ? automaton.reductions(state).length : 0;
        return IntStream.range(0, count)
                .mapToObj(index ->
                        canonical.lookaheads().ofReduction(state, index).toBitSet())
                .toList();
    }

    Automaton merge() {
        Map<Integer, List<Integer>> keptByCore = new HashMap<>();
        for (int state = 0; state < automaton.stateCount(); state++) {
            List<Integer> kept = keptByCore.computeIfAbsent(automaton.core(state), core -> new ArrayList<>());
            for (int index = 0; index < kept.size() && mergedInto[state] == state; index++) {
                tryMerging(kept.get(index), state);
            }
            if (mergedInto[state] == state) {
                kept.add(state);
            }
        }
        return mergedAutomaton();
    }

    /** Merges the two states and all that this forces, or leaves everything as it was. */
    private void tryMerging(int one, int other) {
        Deque<Merge> made = new ArrayDeque<>();
        IntList pairs = new IntList();
        pairs.add(one);
        pairs.add(other);
        while (!pairs.isEmpty()) {
            int first = representative(pairs.removeLast());
            int second = representative(pairs.removeLast());
            if (first == second) {
                continue;
            }
            if (!areCompatible(first, second)) {
                made.forEach(this::undo);
                return;
            }
            made.push(join(Math.min(first, second), Math.max(first, second)));
            addSuccessors(first, second, pairs);
        }
    }

    private void addSuccessors(int one, int other, IntList pairs) {
        int[] targets = automaton.targets(one);
        int[] otherTargets = automaton.targets(other);
        budget.spend(targets.length + 1);
        if (budget.isSpent()) {
            throw TooLargeException.over(MAX_STEPS, "steps");
        }
        for (int index = 0; index < targets.length; index++) {
            if (targets[index] != otherTargets[index]) {
                pairs.add(targets[index]);
                pairs.add(otherTargets[index]);
            }
        }
    }

    private int representative(int state) {
        int at = state;
        while (mergedInto[at] != at) {
            at = mergedInto[at];
        }
        return at;
    }

    private Merge join(int kept, int absorbed) {
        List<BitSet> before = lookaheads.get(kept);
        mergedInto[absorbed] = kept;
        lookaheads.set(
                kept,
                IntStream.range(0, before.size())
                        .mapToObj(index -> TokenSets.union(
                                before.get(index), lookaheads.get(absorbed).get(index)))
                        .toList());
        return new Merge(kept, absorbed, before);
    }

    private void undo(Merge merge) {
        mergedInto[merge.absorbed] = merge.absorbed;
        lookaheads.set(merge.kept, merge.lookaheadsBefore);
    }

    /** The states have the same shifts, so only a token on which they reduce differently can clash. */
    private boolean areCompatible(int one, int other) {
        BitSet differing = new BitSet();
        for (int index = 0; index < lookaheads.get(one).size(); index++) {
            BitSet tokens = (BitSet) lookaheads.get(one).get(index).clone();
            tokens.xor(lookaheads.get(other).get(index));
            differing.or(tokens);
        }
        return differing.stream().allMatch(token -> areCompatibleOn(token, one, other));
    }

    /**
     * One state must have all the actions of the other. They must also decide alike, or precedence would hide that the
     * merge has changed the parser.
     */
    private boolean areCompatibleOn(int token, int one, int other) {
        List<Action> some = offered(one, token);
        List<Action> others = offered(other, token);
        List<Action> fewer = some.size() < others.size() ? some : others;
        List<Action> more = some.size() < others.size() ? others : some;
        if (!more.containsAll(fewer)) {
            return false;
        }
        if (more.size() == 1) {
            return true;
        }
        Resolution merged = resolve(one, token, more);
        // The state with the conflict may be one that precedence has made unreachable, so that it did not count.
        if (merged.isConflict() && !conflicts.contains(new CoreAndToken(automaton.core(one), token))) {
            return false;
        }
        return fewer.isEmpty()
                || Objects.equals(merged.taken(), resolve(one, token, fewer).taken());
    }

    private Resolution resolve(int state, int token, List<Action> actions) {
        return Resolution.of(actions, token, canonical.precedences(), new ItemOrder(automaton, state, token, actions));
    }

    private List<Action> offered(int state, int token) {
        List<Action> actions = new ArrayList<>();
        if (automaton.target(state, token) != Automaton.NO_STATE) {
            actions.add(Action.SHIFT);
        }
        for (int index = 0; index < lookaheads.get(state).size(); index++) {
            if (lookaheads.get(state).get(index).get(token)) {
                actions.add(Action.reduce(automaton.reductions(state)[index]));
            }
        }
        return actions;
    }

    /** The first copy of each core keeps its number, so those are the numbers of the LALR table. */
    private Automaton mergedAutomaton() {
        int[] kept = IntStream.range(0, automaton.stateCount())
                .filter(state -> mergedInto[state] == state)
                .toArray();
        int[][] targets = new int[kept.length][];
        Arrays.setAll(targets, number -> Arrays.stream(automaton.targets(kept[number]))
                .map(target -> Arrays.binarySearch(kept, representative(target)))
                .toArray());
        return automaton.withCopies(kept, targets);
    }
}

package org.yaccls.core.automaton;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.TokenSets;

/**
 * Splits the states of the LR(0) automaton into copies, for IELR(1) or canonical LR(1). This is phase 3 of Denny and
 * Malloy; see {@link KernelFlow} for the paper.
 *
 * <p>It passes the lookaheads of kernel items along the transitions. Each transition goes to the first copy of its
 * target that the {@link MergeRule} allows, or else to a new one, numbered after all other states. A copy that gains
 * lookaheads by a merge is visited again, since its own transitions may now need other targets. Lookaheads only grow,
 * so this ends.
 */
final class StateSplitter {
    private static final BitSet NO_TOKENS = new BitSet(0);

    private static final class StateCopy {
        final int number;
        final int core;
        final int[] targets;

        /** For each kernel item. Null until the first transition arrives. */
        @Nullable
        List<BitSet> lookaheads;

        StateCopy(int number, int core, int[] targets) {
            this.number = number;
            this.core = core;
            this.targets = targets;
        }
    }

    /** A state whose transitions are being followed. */
    private static final class Visit {
        final StateCopy copy;
        int nextTransition;

        Visit(StateCopy copy) {
            this.copy = copy;
        }

        boolean isDone() {
            return nextTransition == copy.targets.length;
        }

        int nextTarget() {
            return copy.targets[nextTransition];
        }
    }

    private record CopyKey(int core, List<BitSet> lookaheads) {}

    private final Automaton lr0;
    private final KernelFlow flow;
    private final MergeRule mergeRule;
    private final List<StateCopy> states = new ArrayList<>();
    private final List<List<StateCopy>> copiesOfCore = new ArrayList<>();
    private final Map<CopyKey, StateCopy> copyByKey = new HashMap<>();

    /** Equal sets are shared, to save memory. */
    private final Map<BitSet, BitSet> interned = new HashMap<>();

    private long transitionsAndItems;

    StateSplitter(KernelFlow flow, MergeRule mergeRule) {
        this.lr0 = flow.automaton();
        this.flow = flow;
        this.mergeRule = mergeRule;
        for (int core = 0; core < lr0.stateCount(); core++) {
            copiesOfCore.add(new ArrayList<>());
            newCopy(core);
        }
    }

    Automaton split(Cancellation cancellation) {
        states.get(Automaton.START_STATE).lookaheads = noLookaheads(Automaton.START_STATE);
        Deque<Visit> visits = new ArrayDeque<>();
        // The loop reaches the copies that it adds.
        for (int state = 0; state < states.size(); state++) {
            visits.push(new Visit(states.get(state)));
            while (!visits.isEmpty()) {
                Visit visit = visits.element();
                boolean isRevisit = visits.size() > 1;
                // A state that gained lookaheads passes them on only where it has passed some before.
                if (visit.isDone() || (isRevisit && states.get(visit.nextTarget()).lookaheads == null)) {
                    cancellation.check();
                    visits.pop();
                    continue;
                }
                StateCopy grown = redirect(visit.copy, visit.nextTransition++);
                if (grown != null) {
                    visits.push(new Visit(grown));
                }
            }
        }
        return lr0.withCopies(
                states.stream().mapToInt(copy -> copy.core).toArray(),
                states.stream().map(copy -> copy.targets).toArray(int[][]::new));
    }

    /** Points one transition at a fitting copy. Returns that copy if it had lookaheads and has gained more. */
    private @Nullable StateCopy redirect(StateCopy source, int index) {
        int core = lr0.targetAt(source.core, index);
        if (!mergeRule.maySplit(core)) {
            if (states.get(core).lookaheads == null) {
                states.get(core).lookaheads = noLookaheads(core);
            }
            return null;
        }
        List<BitSet> arriving = arrivingLookaheads(source, core);
        StateCopy target = mergeRule.needsEquality()
                ? copyByKey.computeIfAbsent(new CopyKey(core, arriving), key -> unusedCopy(core))
                : compatibleCopy(core, arriving);
        source.targets[index] = target.number;
        List<BitSet> known = target.lookaheads;
        if (known == null) {
            target.lookaheads = arriving;
            return null;
        }
        target.lookaheads = union(known, arriving);
        return known.equals(target.lookaheads) ? null : target;
    }

    private List<BitSet> arrivingLookaheads(StateCopy source, int core) {
        int[] kernel = lr0.kernel(core);
        List<BitSet> arriving = new ArrayList<>(kernel.length);
        for (int k = 0; k < kernel.length; k++) {
            BitSet tokens = flow.lookaheadsOf(source.core, kernel[k] - 1, requireNonNull(source.lookaheads));
            mergeRule.filter(core, k, tokens);
            arriving.add(intern(tokens));
        }
        return arriving;
    }

    private StateCopy compatibleCopy(int core, List<BitSet> arriving) {
        for (StateCopy copy : copiesOfCore.get(core)) {
            if (copy.lookaheads == null || mergeRule.areCompatible(core, copy.lookaheads, arriving)) {
                return copy;
            }
        }
        return newCopy(core);
    }

    /** The LR(0) state itself if nothing has arrived there yet, and otherwise a new copy. */
    private StateCopy unusedCopy(int core) {
        return states.get(core).lookaheads == null ? states.get(core) : newCopy(core);
    }

    private StateCopy newCopy(int core) {
        StateCopy copy = new StateCopy(states.size(), core, lr0.targets(core));
        states.add(copy);
        copiesOfCore.get(core).add(copy);
        transitionsAndItems += copy.targets.length + lr0.kernel(core).length;
        TooLargeException.check(states.size(), transitionsAndItems);
        return copy;
    }

    private List<BitSet> union(List<BitSet> some, List<BitSet> others) {
        if (some.equals(others)) {
            return some;
        }
        List<BitSet> united = new ArrayList<>(some.size());
        for (int k = 0; k < some.size(); k++) {
            united.add(intern(TokenSets.union(some.get(k), others.get(k))));
        }
        return united;
    }

    private BitSet intern(BitSet tokens) {
        return interned.computeIfAbsent(tokens, key -> key);
    }

    private List<BitSet> noLookaheads(int core) {
        return Collections.nCopies(lr0.kernel(core).length, NO_TOKENS);
    }
}

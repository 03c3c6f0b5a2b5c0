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

/**
 * Splits the LR(0) automaton by passing lookaheads along its transitions (Denny and Malloy, phase 3). Each transition
 * goes to the first copy of its target that the merge rule allows. New copies are numbered after all other states.
 */
final class StateSplitter {
    private static final BitSet NO_TOKENS = new BitSet(0);

    private static final class Copy {
        final int number;
        final int core;
        final int[] targets;

        /** Null until the first transition arrives. */
        @Nullable
        List<BitSet> lookaheads;

        Copy(int number, int core, int[] targets) {
            this.number = number;
            this.core = core;
            this.targets = targets;
        }
    }

    /** A state whose transitions are being followed. */
    private static final class Visit {
        final Copy copy;
        int next;

        Visit(Copy copy) {
            this.copy = copy;
        }
    }

    private record Identity(int core, List<BitSet> lookaheads) {}

    private final Automaton lr0;
    private final KernelFlow flow;
    private final MergeRule rule;
    private final List<Copy> states = new ArrayList<>();
    private final List<List<Copy>> copiesOfCore = new ArrayList<>();
    private final Map<Identity, Copy> byIdentity = new HashMap<>();
    private final Map<BitSet, BitSet> interned = new HashMap<>();
    private long entries;

    StateSplitter(KernelFlow flow, MergeRule rule) {
        this.lr0 = flow.automaton();
        this.flow = flow;
        this.rule = rule;
        for (int core = 0; core < lr0.stateCount(); core++) {
            copiesOfCore.add(new ArrayList<>());
            newCopy(core);
        }
    }

    Automaton split(Cancellation cancellation) {
        states.get(0).lookaheads = noLookaheads(0);
        Deque<Visit> visits = new ArrayDeque<>();
        for (int state = 0; state < states.size(); state++) {
            visits.push(new Visit(states.get(state)));
            while (!visits.isEmpty()) {
                Visit visit = visits.element();
                // A state that gained lookaheads passes them on only where it has passed some before.
                if (visit.next == visit.copy.targets.length
                        || (visits.size() > 1 && states.get(visit.copy.targets[visit.next]).lookaheads == null)) {
                    cancellation.check();
                    visits.pop();
                    continue;
                }
                Copy grown = follow(visit.copy, visit.next++);
                if (grown != null) {
                    visits.push(new Visit(grown));
                }
            }
        }
        return new Automaton(
                lr0.grammar(),
                states.stream().map(copy -> lr0.coreOf(copy.core)).toList(),
                states.stream().map(copy -> copy.targets).toArray(int[][]::new));
    }

    /** Points one transition at a fitting copy. Returns that copy if it had lookaheads and has gained more. */
    private @Nullable Copy follow(Copy source, int index) {
        int core = lr0.targets(source.core)[index];
        if (!rule.watches(core)) {
            if (states.get(core).lookaheads == null) {
                states.get(core).lookaheads = noLookaheads(core);
            }
            return null;
        }
        List<BitSet> arriving = propagate(source, core);
        Copy target = rule.needsEquality()
                ? byIdentity.computeIfAbsent(new Identity(core, arriving), key -> unusedCopy(core))
                : compatibleCopy(core, arriving);
        source.targets[index] = target.number;
        List<BitSet> known = target.lookaheads;
        target.lookaheads = known == null ? arriving : union(known, arriving);
        return known == null || known.equals(target.lookaheads) ? null : target;
    }

    private List<BitSet> propagate(Copy source, int core) {
        int[] kernel = lr0.kernel(core);
        List<BitSet> arriving = new ArrayList<>(kernel.length);
        for (int k = 0; k < kernel.length; k++) {
            BitSet tokens = flow.lookaheadsOf(source.core, kernel[k] - 1, requireNonNull(source.lookaheads));
            rule.filter(core, k, tokens);
            arriving.add(intern(tokens));
        }
        return arriving;
    }

    private Copy compatibleCopy(int core, List<BitSet> arriving) {
        for (Copy copy : copiesOfCore.get(core)) {
            if (copy.lookaheads == null || rule.areCompatible(core, copy.lookaheads, arriving)) {
                return copy;
            }
        }
        return newCopy(core);
    }

    private Copy unusedCopy(int core) {
        return states.get(core).lookaheads == null ? states.get(core) : newCopy(core);
    }

    private Copy newCopy(int core) {
        Copy copy = new Copy(states.size(), core, lr0.targets(core).clone());
        states.add(copy);
        copiesOfCore.get(core).add(copy);
        entries += copy.targets.length + lr0.kernel(core).length;
        TooLargeException.check(states.size(), entries);
        return copy;
    }

    private List<BitSet> union(List<BitSet> some, List<BitSet> others) {
        if (some.equals(others)) {
            return some;
        }
        List<BitSet> united = new ArrayList<>(some.size());
        for (int k = 0; k < some.size(); k++) {
            BitSet tokens = (BitSet) some.get(k).clone();
            tokens.or(others.get(k));
            united.add(intern(tokens));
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

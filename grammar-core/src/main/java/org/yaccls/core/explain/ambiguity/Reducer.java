package org.yaccls.core.explain.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.explain.sample.AccessPaths;
import org.yaccls.core.explain.sample.Sampler;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.FrozenBits;

/**
 * Applies the reductions that an LR(0) parser may choose to a {@link PartialStack}, as far as lookaheads allow them.
 */
final class Reducer {
    private static final int MAX_CLOSURE_SIZE = 200;
    private static final int[] NO_STATES = {};

    /** Whether the parser may take the actions that precedence removed from the table. */
    enum PrecedenceMode {
        OBEY,
        IGNORE
    }

    /** States that can lie below a stack and make a rule fit. */
    static final class Extension {
        final int[] below;

        /** The goto that the reduction then takes. */
        final int go;

        Extension(int[] below, int go) {
            this.below = below;
            this.go = go;
        }
    }

    private final ParseTable table;
    private final AccessPaths accessPaths;
    private final Automaton automaton;
    private final Grammar grammar;
    private final PrecedenceMode precedenceMode;

    /** By the {@link #key} of the lowest known state and the rule's item in that state. */
    private final Map<Long, Extension[]> knownExtensions = new HashMap<>();

    /** By state, and then by the index of the reduction. */
    private final FrozenBits[] @Nullable [] knownOverruled;

    private final Map<FrozenBits, FrozenBits> sharedSets = new HashMap<>();

    Reducer(Sampler sampler, PrecedenceMode precedenceMode) {
        this.table = sampler.table();
        this.accessPaths = sampler.accessPaths();
        this.automaton = sampler.automaton();
        this.grammar = sampler.grammar();
        this.precedenceMode = precedenceMode;
        knownOverruled = new FrozenBits[automaton.stateCount()][];
    }

    boolean obeysPrecedence() {
        return precedenceMode == PrecedenceMode.OBEY;
    }

    /** Whether enough of the stack is known to reduce the rule. */
    boolean fits(PartialStack stack, int rule) {
        return grammar.length(rule) < stack.states.length;
    }

    boolean isStartRule(int rule) {
        return grammar.lhs(rule) == grammar.accept();
    }

    boolean allowsShift(int state, int target) {
        return !obeysPrecedence() || table.isEnabled(state, target);
    }

    /** Returns null if no token could come next. The rule must fit. */
    @Nullable
    PartialStack reduce(PartialStack stack, int rule) {
        return reduce(stack, rule, withoutExtension(stack, rule));
    }

    /** For a rule that fits. */
    Extension withoutExtension(PartialStack stack, int rule) {
        int uncovered = stack.states[stack.states.length - grammar.length(rule) - 1];
        return new Extension(NO_STATES, automaton.gotoOn(uncovered, grammar.lhs(rule)));
    }

    /** Puts the extension below the stack, and reduces. Returns null if no token could come next. */
    @Nullable
    PartialStack reduce(PartialStack stack, int rule, Extension extension) {
        FrozenBits follow = table.lookaheads().follow(extension.go);
        FrozenBits allowed = stack.allowed == null ? follow : stack.allowed.common(follow);
        if (obeysPrecedence() && table.hasCells(stack.top())) {
            allowed = allowed.without(overruledTokens(stack.top(), rule));
        }
        if (allowed.isEmpty()) {
            return null;
        }
        // Below an extension, the rule pops all but its lowest state.
        boolean isExtended = extension.below.length > 0;
        int kept = isExtended ? 1 : stack.states.length - grammar.length(rule);
        int[] states = Arrays.copyOf(isExtended ? extension.below : stack.states, kept + 1);
        states[kept] = automaton.gotoTarget(extension.go);
        return stack.reduced(rule, states, shared(allowed));
    }

    /** A search keeps hundreds of thousands of stacks, but they have few different sets. */
    private FrozenBits shared(FrozenBits tokens) {
        FrozenBits known = sharedSets.putIfAbsent(tokens, tokens);
        return known == null ? tokens : known;
    }

    /** Those on which precedence has taken the reduction out of the state. */
    private FrozenBits overruledTokens(int state, int rule) {
        int[] rules = automaton.reductions(state);
        FrozenBits[] byReduction = knownOverruled[state];
        if (byReduction == null) {
            byReduction = Arrays.stream(rules)
                    .mapToObj(each -> findOverruled(state, each))
                    .toArray(FrozenBits[]::new);
            knownOverruled[state] = byReduction;
        }
        return byReduction[Arrays.binarySearch(rules, rule)];
    }

    private FrozenBits findOverruled(int state, int rule) {
        BitSet tokens = new BitSet();
        for (Cell cell : table.cells(state)) {
            tokens.set(cell.token(), !cell.actions().contains(Action.reduce(rule)));
        }
        return FrozenBits.of(tokens);
    }

    private long key(int state, int item) {
        return (long) state * grammar.itemCount() + item;
    }

    /** The stack and all that reductions make of it within its known states, fewest reductions first. */
    PartialStack[] closure(PartialStack start) {
        List<PartialStack> stacks = new ArrayList<>();
        stacks.add(start);
        for (int i = 0; i < stacks.size() && stacks.size() < MAX_CLOSURE_SIZE; i++) {
            PartialStack stack = stacks.get(i);
            for (int rule : automaton.reductions(stack.top())) {
                if (!fits(stack, rule) || isStartRule(rule)) {
                    continue;
                }
                PartialStack next = reduce(stack, rule);
                if (next != null && !repeatsTopAbove(next, start.states.length) && !hasStatesOf(stacks, next)) {
                    stacks.add(next);
                }
            }
        }
        return stacks.toArray(new PartialStack[0]);
    }

    /** The stacks are few, and nearly all differ at the top. */
    private static boolean hasStatesOf(List<PartialStack> stacks, PartialStack wanted) {
        for (int i = 0; i < stacks.size(); i++) {
            if (stacks.get(i).hasSameStates(wanted)) {
                return true;
            }
        }
        return false;
    }

    /** Empty rules can pile up the same states without end. */
    private static boolean repeatsTopAbove(PartialStack stack, int height) {
        for (int i = height; i < stack.states.length - 1; i++) {
            if (stack.states[i] == stack.top()) {
                return true;
            }
        }
        return false;
    }

    /** The runs of states that can lie below the stack and make the rule fit, shortest left context first. */
    Extension[] extensions(PartialStack stack, int rule) {
        int lowest = stack.states[0];
        int missing = grammar.length(rule) + 1 - stack.states.length;
        Long key = key(lowest, grammar.firstItem(rule) + missing);
        Extension[] extensions = knownExtensions.get(key);
        if (extensions == null) {
            extensions = findExtensions(lowest, rule, missing);
            knownExtensions.put(key, extensions);
        }
        return extensions;
    }

    private Extension[] findExtensions(int lowest, int rule, int missing) {
        List<Extension> extensions = new ArrayList<>();
        for (int origin : automaton.origins(lowest, missing)) {
            boolean isReachable = obeysPrecedence() ? table.isReachable(origin) : accessPaths.exists(origin);
            int[] run = isReachable ? statesAlong(origin, rule, missing) : null;
            if (run != null) {
                extensions.add(new Extension(run, automaton.gotoOn(origin, grammar.lhs(rule))));
            }
        }
        extensions.sort(Comparator.comparingLong(extension -> accessPaths.cost(extension.below[0])));
        return extensions.toArray(new Extension[0]);
    }

    /** The state before each of the rule's first symbols; null if one of them may not be shifted. */
    private int @Nullable [] statesAlong(int origin, int rule, int count) {
        int[] run = new int[count];
        int state = origin;
        for (int i = 0; i < count; i++) {
            run[i] = state;
            state = automaton.target(state, grammar.symbolAt(rule, i));
            if (!allowsShift(run[i], state)) {
                return null;
            }
        }
        return run;
    }
}

package org.yaccls.core.explain.ambiguity;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.explain.sample.Sampler;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.BucketQueue;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Fingerprints;
import org.yaccls.core.support.FrozenBits;

/**
 * Looks for a sentence with two derivations that part at a conflict. The aim is that of Isradisaikul and Myers,
 * "Finding Counterexamples from Parsing Conflicts", but the search runs over stacks of states instead of items, so it
 * never has to guess which rule a parser is in.
 *
 * <p>Two nondeterministic LR(0) parsers take one action each and then read the same symbols, nonterminals included.
 * The stack below the conflict is chosen only when a reduction reaches into it. Once their stacks are equal, any way
 * to finish the parse finishes both. For {@code e: e '+' e}, with each state shown by its symbol:
 *
 * <pre>
 *                       left shifts    right reduces
 * at the conflict       e + e          e
 * both read '+' e       e + e + e      e + e
 * both reduce           e              e
 * </pre>
 *
 * <p>The search is best first, by the cost of the moves so far plus an estimate of the rest. Moves that are many and
 * seldom help are put off as tasks of their own. Given a script of symbols, the same search is a general parser for it.
 */
final class AmbiguitySearch {
    // The costs of moves.
    private static final int SHIFT_COST = 2;
    /** Added for each parser that has to open a new rule for the symbol. */
    private static final int OPENING_COST = 1;
    /** Added for a symbol for which both have to. */
    private static final int BOTH_OPENING_COST = 6;
    /** Added for a token that nobody can type. */
    private static final int RESERVED_TOKEN_COST = 6;
    /** For each state added below the conflict. */
    private static final int CONTEXT_COST = 1;
    /** For each round of contexts that are longer than, but otherwise like, those tried before. */
    private static final int CONTEXT_ROUND_COST = 2;

    // The weights in the estimate of the cost still to come.
    private static final int UNREAD_SYMBOL_COST = 3;
    private static final int UNMATCHED_STATE_COST = 1;

    // How much of each cheap kind of work counts as one step of the budget.
    private static final int COMBINATIONS_PER_STEP = 8;
    private static final int TRANSITIONS_PER_STEP = 8;
    private static final int EXTENSIONS_PER_STEP = 16;
    private static final int STATES_PER_STEP = 32;

    /**
     * What to look for.
     *
     * @param right always a reduction
     * @param context the top of the stack, ending with the conflict's state
     * @param script the symbols to read, from the conflict's token on; empty to try any
     */
    record Goal(Cell cell, Action left, Action right, List<Integer> context, List<Integer> script) {}

    /** The commonest task. A class is much quicker to make than a lambda, until the JVM has optimised it. */
    private final class Advance implements Runnable {
        private final ParserPair pair;

        Advance(ParserPair pair) {
            this.pair = pair;
        }

        @Override
        public void run() {
            advance(pair);
        }
    }

    /** A pair is expanded twice, with different symbols to read. */
    private enum Pass {
        /** The symbols that continue a rule which one of the parsers is in. */
        CONTINUE_RULES,
        /** All that both can read. This runs later, since there can be hundreds. */
        OPEN_RULES
    }

    private enum Reducing {
        LEFT,
        RIGHT,
        BOTH
    }

    /** A reduction that may reach below the known stack. */
    private record DeepReduction(ParserPair pair, Reducing parser, PartialStack stack, int rule) {}

    private final Sampler sampler;
    private final Automaton automaton;
    private final Grammar grammar;
    private final Reducer reducer;
    private final MeetingDistance distance;
    private final int token;
    private final Action leftAction;
    private final Action rightAction;
    private final List<Integer> script;
    private final Budget budget;
    private final Fingerprints seen = new Fingerprints();
    private final BucketQueue<Runnable> tasks = new BucketQueue<>();

    /** For {@link #reduceInRounds}, which leaves it all zero. */
    private final int[] takenPerState;

    private @Nullable Witness found;

    AmbiguitySearch(Sampler sampler, Reducer reducer, MeetingDistance distance, Goal goal, Budget budget) {
        this.sampler = sampler;
        this.automaton = sampler.automaton();
        this.grammar = sampler.grammar();
        this.reducer = reducer;
        this.distance = distance;
        this.token = goal.cell.token();
        this.leftAction = goal.left;
        this.rightAction = goal.right;
        this.script = goal.script;
        this.budget = budget;
        takenPerState = new int[automaton.stateCount()];
        int[] context = goal.context.stream().mapToInt(Integer::intValue).toArray();
        PartialStack start = new PartialStack(context, FrozenBits.only(token));
        offer(new ParserPair(context, start, start, null, 0));
    }

    /** The next witness, or null when the budget or the possibilities run out. */
    @Nullable
    Witness next() {
        found = null;
        while (found == null && !tasks.isEmpty() && !budget.isSpent()) {
            tasks.remove().run();
        }
        return found;
    }

    /** Each parser first takes its action of the conflict, and is free after that. */
    private void advance(ParserPair pair) {
        if (!pair.hasReadToken() && !pair.right.hasReduced()) {
            reduce(new DeepReduction(pair, Reducing.RIGHT, pair.right, rightAction.rule()));
        } else if (!pair.hasReadToken() && !pair.left.hasReduced() && !leftAction.isShift()) {
            reduce(new DeepReduction(pair, Reducing.LEFT, pair.left, leftAction.rule()));
        } else {
            expand(pair, Pass.CONTINUE_RULES);
        }
    }

    /** Lets each parser reduce as it likes within its known stack, and goes on from every combination. */
    private void expand(ParserPair pair, Pass pass) {
        boolean leftMayReduce = pair.hasReadToken() || !leftAction.isShift();
        PartialStack[] lefts = leftMayReduce ? reducer.closure(pair.left) : new PartialStack[] {pair.left};
        PartialStack[] rights = reducer.closure(pair.right);
        budget.spend(lefts.length + rights.length + lefts.length * rights.length / COMBINATIONS_PER_STEP);
        // Stacks can meet before the token is read. They then move as one until it is.
        boolean metEarlier = leftMayReduce && pair.left.hasSameStates(pair.right);
        for (PartialStack left : lefts) {
            for (PartialStack right : rights) {
                if (!left.allowsTokenWith(right)) {
                    continue;
                }
                FrozenBits allowed = left.allowedWith(right);
                if (leftMayReduce && left.hasSameStates(right)) {
                    goOnFromEqualStacks(pair, left, right, allowed, pass);
                } else if (!metEarlier) {
                    shiftEach(pair, left, right, allowed, pass);
                }
            }
        }
        if (pass == Pass.OPEN_RULES || metEarlier || found != null) {
            return;
        }
        if (leftMayReduce) {
            for (PartialStack left : lefts) {
                reduceBelowKnownStack(pair, Reducing.LEFT, left);
            }
        }
        for (PartialStack right : rights) {
            reduceBelowKnownStack(pair, Reducing.RIGHT, right);
        }
        if (pair.hasReadToken() && script.isEmpty()) {
            tasks.add(priority(pair) + BOTH_OPENING_COST, () -> expand(pair, Pass.OPEN_RULES));
        }
    }

    /** Equal stacks are a witness only once the token is read, which proves that both actions were valid. */
    private void goOnFromEqualStacks(
            ParserPair pair, PartialStack left, PartialStack right, @Nullable FrozenBits allowed, Pass pass) {
        if (pair.hasReadToken()) {
            // The first pass has already reported what the second would.
            if (found == null && pass == Pass.CONTINUE_RULES) {
                found = new WitnessBuilder(sampler, pair).witness(leftAction, left, rightAction, right);
            }
        } else if (pair.left.hasSameStates(pair.right)) {
            shiftEach(pair, left, right, allowed, pass);
            reduceBelowKnownStack(pair.withStacks(left, right), Reducing.BOTH, left);
        } else {
            offer(pair.withStacks(left, right));
        }
    }

    private void reduceBelowKnownStack(ParserPair pair, Reducing parser, PartialStack stack) {
        for (int rule : automaton.reductions(stack.top())) {
            if (!reducer.fits(stack, rule) && !reducer.isStartRule(rule)) {
                reduce(new DeepReduction(pair, parser, stack, rule));
            }
        }
    }

    private void reduce(DeepReduction reduction) {
        if (reducer.fits(reduction.stack, reduction.rule)) {
            reduceOnTopOf(reduction, reducer.withoutExtension(reduction.stack, reduction.rule), 0);
        } else {
            reduceInRounds(reduction, reducer.extensions(reduction.stack, reduction.rule), 0);
        }
    }

    /**
     * Hundreds of extensions can lead to the same state after the reduction. Each round takes twice as many of those as
     * the one before, and leaves the rest for later.
     */
    private void reduceInRounds(DeepReduction reduction, Reducer.Extension[] extensions, int round) {
        int maxPerState = 1 << round;
        Reducer.Extension[] postponed = new Reducer.Extension[extensions.length];
        int postponedCount = 0;
        budget.spend(extensions.length / EXTENSIONS_PER_STEP);
        for (Reducer.Extension extension : extensions) {
            int stateAfter = automaton.gotoTarget(extension.go);
            int cost = CONTEXT_COST * extension.below.length + CONTEXT_ROUND_COST * round;
            if (takenPerState[stateAfter] >= maxPerState) {
                postponed[postponedCount++] = extension;
            } else if (reduceOnTopOf(reduction, extension, cost)) {
                takenPerState[stateAfter]++;
            }
        }
        for (Reducer.Extension extension : extensions) {
            takenPerState[automaton.gotoTarget(extension.go)] = 0;
        }
        if (postponedCount > 0) {
            Reducer.Extension[] rest = Arrays.copyOf(postponed, postponedCount);
            int nextRound = round + 1;
            tasks.add(
                    priority(reduction.pair) + CONTEXT_ROUND_COST * nextRound,
                    () -> reduceInRounds(reduction, rest, nextRound));
        }
    }

    /** Puts the same states below both stacks, and reduces. Returns whether the lookaheads allow that. */
    private boolean reduceOnTopOf(DeepReduction reduction, Reducer.Extension extension, int extraCost) {
        int[] below = extension.below;
        budget.spend(1);
        PartialStack reduced = reducer.reduce(reduction.stack, reduction.rule, extension);
        if (reduced == null) {
            return false;
        }
        ParserPair pair = reduction.pair;
        PartialStack left = reduction.parser == Reducing.RIGHT ? pair.left.onTopOf(below) : reduced;
        PartialStack right =
                switch (reduction.parser) {
                    case LEFT -> pair.right.onTopOf(below);
                    case RIGHT -> reduced;
                    case BOTH -> reducer.reduce(pair.right.onTopOf(below), reduction.rule);
                };
        if (right == null) {
            return false;
        }
        int[] context = PartialStack.concat(below, pair.context);
        offer(new ParserPair(context, left, right, pair.lastShift, pair.cost + extraCost));
        return true;
    }

    /** Tries each symbol that may be read next. */
    private void shiftEach(
            ParserPair pair, PartialStack left, PartialStack right, @Nullable FrozenBits allowed, Pass pass) {
        if (!pair.hasReadToken()) {
            shift(pair, left, right, allowed, token, 0);
        } else if (!script.isEmpty()) {
            if (pair.symbolsRead < script.size()) {
                shift(pair, left, right, allowed, script.get(pair.symbolsRead), 0);
            }
        } else if (pass == Pass.CONTINUE_RULES) {
            shiftKernelSymbols(pair, left, right, allowed, left.top());
            shiftKernelSymbols(pair, left, right, allowed, right.top());
        } else {
            shiftAllSymbols(pair, left, right, allowed);
        }
    }

    private void shiftKernelSymbols(
            ParserPair pair, PartialStack left, PartialStack right, @Nullable FrozenBits allowed, int state) {
        for (int item : automaton.kernel(state)) {
            int symbol = grammar.symbolAfterDot(item);
            if (symbol != Grammar.NO_SYMBOL) {
                shift(pair, left, right, allowed, symbol, 0);
            }
        }
    }

    private void shiftAllSymbols(ParserPair pair, PartialStack left, PartialStack right, @Nullable FrozenBits allowed) {
        int[] targets = automaton.targets(left.top());
        budget.spend(targets.length / TRANSITIONS_PER_STEP);
        for (int target : targets) {
            int symbol = automaton.accessingSymbol(target);
            // If both would be in one and the same rule, reading its left-hand side instead does as well.
            boolean bothInSameRule =
                    automaton.kernel(target).length == 1 && automaton.target(right.top(), symbol) == target;
            if (!bothInSameRule) {
                shift(pair, left, right, allowed, symbol, BOTH_OPENING_COST);
            }
        }
    }

    /** Offers the pair after the symbol, if both parsers can read it. */
    private void shift(
            ParserPair pair,
            PartialStack left,
            PartialStack right,
            @Nullable FrozenBits allowed,
            int symbol,
            int extraCost) {
        int leftTarget = automaton.target(left.top(), symbol);
        if (leftTarget == Automaton.NO_STATE) {
            return;
        }
        int rightTarget = automaton.target(right.top(), symbol);
        if (rightTarget == Automaton.NO_STATE) {
            return;
        }
        if (allowed != null && !sampler.first().startsWithAny(symbol, allowed)) {
            return;
        }
        if (!reducer.allowsShift(left.top(), leftTarget) || !reducer.allowsShift(right.top(), rightTarget)) {
            return;
        }
        int cost = pair.cost + SHIFT_COST + extraCost + openingCost(leftTarget) + openingCost(rightTarget);
        if (grammar.isReserved(symbol)) {
            cost += RESERVED_TOKEN_COST;
        }
        ParserPair.JointShift shift = new ParserPair.JointShift(pair, left, right, symbol);
        offer(new ParserPair(pair.context, left.shifted(leftTarget), right.shifted(rightTarget), shift, cost));
    }

    private int openingCost(int target) {
        for (int item : automaton.kernel(target)) {
            boolean continuesRule = grammar.dot(item) > 1;
            if (continuesRule) {
                return 0;
            }
        }
        return OPENING_COST;
    }

    private void offer(ParserPair pair) {
        budget.spend(1 + (pair.left.states.length + pair.right.states.length) / STATES_PER_STEP);
        // Without a script, all that matters is whether the conflict's token has been read.
        int inputPosition = script.isEmpty() ? Math.min(pair.symbolsRead, 1) : pair.symbolsRead;
        if (seen.add(pair.fingerprint(inputPosition))) {
            tasks.add(priority(pair), new Advance(pair));
        }
    }

    private int priority(ParserPair pair) {
        int[] left = pair.left.states;
        int[] right = pair.right.states;
        int common = pair.commonHeight();
        int unreadSymbols = Math.max(distance.toCollapse(left, common), distance.toCollapse(right, common));
        int unmatchedStates = left.length + right.length - 2 * common;
        return pair.cost + UNREAD_SYMBOL_COST * unreadSymbols + UNMATCHED_STATE_COST * unmatchedStates;
    }
}

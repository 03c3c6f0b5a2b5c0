package org.yaccls.core.explain.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.ShiftRow;
import org.yaccls.core.grammar.Expansions;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.CostQueue;

/**
 * The shortest way from the start state into each state (Roskind, section 2.6), by Dijkstra's algorithm: fewest tokens,
 * then fewest symbols. A shift that precedence removed is used only where there is no other way.
 */
public final class AccessPaths {
    // A cost packs three counts, from the weightiest down: shifts that precedence removed, tokens and symbols.
    private static final long COST_PER_OVERRULED_SHIFT = 1L << 40;
    private static final long COST_PER_TOKEN = 1 << 10;
    private static final long COST_PER_SYMBOL = 1;

    /** Keeps the tokens of one symbol cheaper than an overruled shift. */
    private static final long MAX_TOKENS = 1 << 20;

    /** Small enough that adding to it does not overflow. */
    private static final long UNREACHED = Long.MAX_VALUE / 4;

    private final ParseTable table;
    private final Automaton automaton;

    /** By state, the cost of the symbol that leads into it. */
    private final long[] symbolCost;

    private final long[] cost;
    private final int[] previous;

    AccessPaths(ParseTable table, Expansions expansions) {
        this.table = table;
        this.automaton = table.automaton();
        symbolCost = new long[automaton.stateCount()];
        for (int state = Automaton.START_STATE + 1; state < symbolCost.length; state++) {
            long tokens = Math.min(expansions.length(automaton.accessingSymbol(state)), MAX_TOKENS);
            symbolCost[state] = tokens * COST_PER_TOKEN + COST_PER_SYMBOL;
        }
        cost = new long[automaton.stateCount()];
        previous = new int[automaton.stateCount()];
        Arrays.fill(cost, UNREACHED);
        cost[Automaton.START_STATE] = 0;
        findShortestPaths();
    }

    private void findShortestPaths() {
        CostQueue queue = new CostQueue(automaton.stateCount());
        // States come by ascending cost, so none can improve on a row that an earlier one has followed in full.
        boolean[] isRowFollowed = new boolean[automaton.shiftRowCount()];
        queue.offer(Automaton.START_STATE, 0);
        for (int state = queue.take(); state != CostQueue.EMPTY; state = queue.take()) {
            ShiftRow row = automaton.shifts(state);
            if (!isRowFollowed[row.number()]) {
                isRowFollowed[row.number()] = !table.hasCells(state);
                for (int target : row.targets()) {
                    follow(state, target, queue);
                }
            }
            for (int go = automaton.firstGoto(state); go < automaton.firstGoto(state + 1); go++) {
                follow(state, automaton.gotoTarget(go), queue);
            }
        }
    }

    private void follow(int state, int target, CostQueue queue) {
        // Most targets have as good a path already, and that shows without asking the table about precedence.
        if (cost[target] <= cost[state] + symbolCost[target]) {
            return;
        }
        long throughState = cost[state] + transitionCost(state, target);
        if (throughState < cost[target]) {
            cost[target] = throughState;
            previous[target] = state;
            queue.offer(target, throughState);
        }
    }

    private long transitionCost(int state, int target) {
        return symbolCost[target] + (table.isEnabled(state, target) ? 0 : COST_PER_OVERRULED_SHIFT);
    }

    /** Whether there is a way in. Splitting can leave a copy of a state behind that no transition leads to. */
    public boolean exists(int state) {
        return cost[state] < UNREACHED;
    }

    int previous(int state) {
        return previous[state];
    }

    public long cost(int state) {
        return cost[state];
    }

    /** The cost of reading, from a state, the symbols before an item's dot. */
    long costAlong(int state, int item) {
        Grammar grammar = automaton.grammar();
        long sum = 0;
        int at = state;
        for (int before = item - grammar.dot(item); before < item; before++) {
            int next = automaton.target(at, grammar.symbolAfterDot(before));
            sum += transitionCost(at, next);
            at = next;
        }
        return sum;
    }

    /** The stack of states from the start state to this one, as a new list that the caller may extend. */
    public List<Integer> to(int state) {
        List<Integer> states = new ArrayList<>();
        for (int at = state; at != Automaton.START_STATE; at = previous[at]) {
            states.add(at);
        }
        states.add(Automaton.START_STATE);
        Collections.reverse(states);
        return states;
    }
}

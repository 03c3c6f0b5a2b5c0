package org.yaccls.core.explain.merging;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.explain.sample.Sampler;
import org.yaccls.core.support.TokenSets;

/**
 * The states into which a LALR state falls apart if states merge only where that adds no conflict.
 *
 * @param clashingTokens those on which two of the states reduce different rules, so that LALR has a conflict
 */
public record StatesKeptApart(List<State> states, BitSet clashingTokens) {
    /**
     * One of them.
     *
     * @param number in the merged table
     * @param prefix the symbols of a shortest way into it
     * @param lookaheads by rule, the tokens on which it reduces that rule
     */
    public record State(int number, List<Integer> prefix, Map<Integer, BitSet> lookaheads) {}

    /** The sampler is that of the merged table, and the core is the LALR state. */
    public static StatesKeptApart of(Sampler merged, int core) {
        ParseTable table = merged.table();
        List<State> states = table.states()
                .filter(state -> table.automaton().core(state) == core && table.isReachable(state))
                .mapToObj(state -> new State(table.number(state), prefix(merged, state), lookaheads(table, state)))
                .toList();
        Map<Integer, BitSet> inAll = new HashMap<>();
        states.forEach(
                state -> state.lookaheads.forEach((rule, tokens) -> inAll.merge(rule, tokens, TokenSets::union)));
        BitSet clashing = sharedBySeveral(inAll.values());
        states.forEach(state -> clashing.andNot(sharedBySeveral(state.lookaheads.values())));
        return new StatesKeptApart(states, clashing);
    }

    private static BitSet sharedBySeveral(Collection<BitSet> sets) {
        BitSet seen = new BitSet();
        BitSet shared = new BitSet();
        for (BitSet tokens : sets) {
            shared.or(TokenSets.common(seen, tokens));
            seen.or(tokens);
        }
        return shared;
    }

    private static List<Integer> prefix(Sampler sampler, int state) {
        Deque<Integer> symbols = new ArrayDeque<>();
        for (int at = state; at != Automaton.START_STATE; at = sampler.previousState(at)) {
            symbols.push(sampler.automaton().accessingSymbol(at));
        }
        return List.copyOf(symbols);
    }

    private static Map<Integer, BitSet> lookaheads(ParseTable table, int state) {
        Map<Integer, BitSet> byRule = new TreeMap<>();
        int[] rules = table.automaton().reductions(state);
        for (int index = 0; index < rules.length; index++) {
            byRule.put(
                    rules[index], table.lookaheads().ofReduction(state, index).toBitSet());
        }
        return byRule;
    }
}

package org.yaccls.core.conflict;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.support.Lazy;

/**
 * Roskind's description of a conflict (2.8), by names alone, so that it survives reordering. The way into the state is
 * the shortest run of symbols, and among those the first in the alphabet. Its nonterminals are not expanded as his are:
 * an expansion changes with every shorter alternative, and need not lead back to the same state.
 *
 * @param actions the shift and then the reductions in the order of the alphabet, separated by bars
 */
public record CanonicalConflict(List<String> access, String token, String actions) {
    /** Mid-rule actions have no names that last. */
    static final String ACTION = "{}";

    /** Describes the conflicts of one table. */
    public static final class Describer {
        private final ParseTable table;
        private final SourceMap source;
        private final Grammar grammar;
        private final Lazy<int[]> previous = new Lazy<>();
        private final Map<List<Action>, String> described = new HashMap<>();

        public Describer(ParseTable table, SourceMap source) {
            this.table = table;
            this.source = source;
            this.grammar = table.grammar();
        }

        public CanonicalConflict of(Cell cell) {
            return new CanonicalConflict(
                    access(cell.state()).stream().map(this::name).toList(), name(cell.token()), actions(cell));
        }

        public List<Integer> access(int state) {
            int[] before = previous.get(this::findShortestWays);
            Deque<Integer> symbols = new ArrayDeque<>();
            for (int at = state; at > 0; at = before[at]) {
                symbols.push(table.automaton().accessingSymbol(at));
            }
            return List.copyOf(symbols);
        }

        /** Breadth first, with each state's new successors in the order of the alphabet. */
        private int[] findShortestWays() {
            Automaton automaton = table.automaton();
            int[] before = new int[automaton.stateCount()];
            Arrays.fill(before, 1, before.length, -1);
            Comparator<Integer> bySymbol = Comparator.comparing(this::name)
                    .thenComparing(symbol -> grammar.isMidRuleAction(symbol) ? rule(grammar.rulesOf(symbol)[0]) : "");
            for (Deque<Integer> todo = new ArrayDeque<>(List.of(0)); !todo.isEmpty(); ) {
                int state = todo.remove();
                List<Integer> fresh = new ArrayList<>(0);
                for (int target : automaton.targets(state)) {
                    if (before[target] < 0 && (table.isEnabled(state, target) || !table.isReachable(target))) {
                        before[target] = state;
                        fresh.add(target);
                    }
                }
                fresh.sort(Comparator.comparing(automaton::accessingSymbol, bySymbol));
                todo.addAll(fresh);
            }
            return before;
        }

        /** By the declared name, which a new alias does not change. */
        String name(int symbol) {
            return grammar.isMidRuleAction(symbol)
                    ? ACTION
                    : source.symbol(symbol).identifier().replaceAll("\\p{Cntrl}", " ");
        }

        String actions(Cell cell) {
            return described.computeIfAbsent(cell.actions(), key -> Stream.concat(
                            cell.hasShift() ? Stream.of("shift") : Stream.of(),
                            cell.reducedRules().stream().map(this::rule).sorted())
                    .collect(Collectors.joining(" | ")));
        }

        private String rule(int rule) {
            int item = grammar.lastItem(rule);
            if (grammar.isMidRuleAction(grammar.lhs(rule))) {
                int action = grammar.lhs(rule);
                item = 1
                        + IntStream.range(0, grammar.itemCount())
                                .filter(use -> grammar.symbolAfterDot(use) == action)
                                .findFirst()
                                .orElseThrow();
            }
            int owner = grammar.rule(item);
            return (item == grammar.lastItem(rule) ? "reduce " : "run ") + name(grammar.lhs(owner)) + ":"
                    + Arrays.stream(grammar.rhs(owner), 0, grammar.dot(item))
                            .mapToObj(symbol -> " " + name(symbol))
                            .collect(Collectors.joining());
        }
    }
}

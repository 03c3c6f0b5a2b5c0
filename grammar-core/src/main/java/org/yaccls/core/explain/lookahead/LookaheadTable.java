package org.yaccls.core.explain.lookahead;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Resolution;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;

/**
 * The LALR(k) tables with variable k of Passos, Bigonha and Bigonha, section 3: a parse table in which a conflict leads to
 * a {@link LookaheadRow}, whose entries decide it or lead to further rows. A row that rules out no action is left out.
 */
public final class LookaheadTable {
    /** How many steps the rows may take. Making an entry counts as a step too. */
    public enum Effort {
        /** For a view in which the tables are only one part. */
        QUICK(200_000, 4_000_000),
        THOROUGH(1_000_000, 100_000_000);

        private final int forOneConflict;
        private final int forAll;

        Effort(int forOneConflict, int forAll) {
            this.forOneConflict = forOneConflict;
            this.forAll = forAll;
        }
    }

    /** Bounds the recursion over rows. */
    public static final int MAX_LOOKAHEAD = 32;

    /**
     * What the parser does on a token.
     *
     * @param actions several are a conflict, and the first is taken, unless the next token tells more
     * @param next by that token; empty if the parser does not look at it
     */
    public record Entry(List<Action> actions, SortedMap<Integer, Entry> next) {
        static Entry of(List<Action> actions) {
            return new Entry(actions, Collections.emptySortedMap());
        }

        public boolean looks() {
            return !next.isEmpty();
        }

        /** Those that are still in conflict after this many more tokens. */
        private Stream<Action> undecided(int tokens) {
            if (tokens > 0 && looks()) {
                return next.values().stream().flatMap(entry -> entry.undecided(tokens - 1));
            }
            return actions.size() > 1 ? actions.stream() : Stream.empty();
        }
    }

    private final ParseTable table;
    private final int lookahead;
    private final Effort effort;
    private final Cancellation cancellation;
    private final Map<Cell, Entry> entries = new LinkedHashMap<>();
    private final Budget budgetForAll;
    private int cutShortCount;

    /**
     * Builds the rows of all conflicts.
     *
     * @param lookahead the most tokens that a decision may use, the conflict's own included
     */
    public LookaheadTable(ParseTable table, int lookahead, Effort effort, Cancellation cancellation) {
        this.effort = effort;
        this.table = table;
        this.lookahead = Math.min(lookahead, MAX_LOOKAHEAD);
        this.cancellation = cancellation;
        this.budgetForAll = new Budget(effort.forAll, cancellation);
        for (Cell cell : table.conflicts()) {
            if (!cell.resolution().isError()) {
                entries.put(cell, deepestAffordable(cell));
            }
        }
    }

    private Entry deepestAffordable(Cell cell) {
        Entry entry = Entry.of(table.takenFirst(cell));
        boolean hasNextToken = cell.token() != Grammar.END;
        for (int k = 2;
                k <= lookahead && hasNextToken && entry.undecided(k).findAny().isPresent();
                k++) {
            Budget budget = new Budget(budgetForAll.isSpent() ? 0 : effort.forOneConflict, cancellation);
            Entry deeper = entry(entry.actions(), LookaheadRow.first(table.automaton(), cell, budget), k - 1, budget);
            budgetForAll.spend(budget.spent());
            if (budget.isSpent()) {
                cutShortCount++;
                break;
            }
            entry = deeper;
        }
        return entry;
    }

    private static Entry entry(List<Action> actions, LookaheadRow row, int tokensLeft, Budget budget) {
        SortedMap<Integer, Entry> next = new TreeMap<>();
        budget.spend(row.entries().size());
        // Hundreds of tokens can leave the same actions.
        Map<List<Action>, Entry> lastEntries = new HashMap<>();
        row.entries().tailMap(Grammar.END).forEach((token, fitting) -> {
            Entry last = lastEntries.computeIfAbsent(
                    fitting,
                    key -> Entry.of(actions.stream().filter(key::contains).toList()));
            boolean goesOn = last.actions.size() > 1 && tokensLeft > 1 && token != Grammar.END && !budget.isSpent();
            next.put(token, goesOn ? entry(last.actions, row.after(token), tokensLeft - 1, budget) : last);
        });
        boolean rulesOutNothing = next.values().stream().allMatch(Entry.of(actions)::equals);
        return rulesOutNothing ? Entry.of(actions) : new Entry(actions, next);
    }

    public ParseTable table() {
        return table;
    }

    /** The greatest k. */
    public int lookahead() {
        return lookahead;
    }

    /** How many conflicts got fewer rows than k allows, since there would have been too many. */
    public int cutShortCount() {
        return cutShortCount;
    }

    /** The row of a state in the action table, by token. */
    public SortedMap<Integer, Entry> actions(int state) {
        SortedMap<Integer, Entry> row = new TreeMap<>();
        table.actions(state).forEach((token, actions) -> {
            Cell cell = table.cell(state, token);
            Entry ofConflict = cell == null ? null : entries.get(cell);
            row.put(token, ofConflict == null ? Entry.of(actions) : ofConflict);
        });
        return row;
    }

    /** The entry of each conflict. */
    public Map<Cell, Entry> conflicts() {
        return Collections.unmodifiableMap(entries);
    }

    /** How many conflicts k tokens leave. As in the paper's section 5.2, each counts at its state and token, in however many rows it stays. */
    public int conflictsLeft(int k) {
        int count = table.conflictCount();
        for (Map.Entry<Cell, Entry> conflict : entries.entrySet()) {
            Resolution resolution = conflict.getKey().resolution();
            Set<Action> undecided = conflict.getValue().undecided(k - 1).collect(Collectors.toSet());
            if (undecided.size() < resolution.survivors().size()) {
                count -= resolution.count() - Math.min(Math.max(undecided.size() - 1, 0), resolution.count());
            }
        }
        return Math.max(count, 0);
    }
}

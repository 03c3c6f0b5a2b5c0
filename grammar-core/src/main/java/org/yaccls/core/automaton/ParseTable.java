package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Precedences;
import org.yaccls.core.grammar.Specification;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.Lazy;

/**
 * An automaton after precedence: what the generated parser does, which states remain, and which conflicts.
 *
 * <p>Only the {@linkplain Cell cells} with several actions are stored; every other entry is read off the automaton.
 * States keep the automaton's numbers, and {@link #number} gives those of the generator's report, which leaves out the
 * states that precedence makes unreachable.
 */
public final class ParseTable {
    private static final int MAX_CELLS = 400_000;

    /** The number of a state that the generator drops. */
    private static final int DROPPED = -1;

    private final Specification specification;
    private final Lookaheads lookaheads;
    private final Automaton automaton;

    /** By state. */
    private final CellRow[] cells;

    private final BitSet reachable;
    private final int[] number;
    private final int stateCount;
    private final int shiftReduceCount;
    private final int reduceReduceCount;
    private final List<Cell> conflicts;
    private final Lazy<BitSet> reducedRules = new Lazy<>();
    private final Lazy<List<Cell>> distinctCells = new Lazy<>();

    /** Resolves the automaton as it is, whatever construction the specification asks for. */
    ParseTable(Specification specification, Lookaheads lookaheads, Cancellation cancellation) {
        this.specification = specification;
        this.lookaheads = lookaheads;
        this.automaton = lookaheads.automaton();
        cells = findCells(cancellation);
        reachable = Reachability.of(automaton, cells);

        number = new int[automaton.stateCount()];
        int kept = 0;
        int shiftReduce = 0;
        int reduceReduce = 0;
        List<Cell> unsettled = new ArrayList<>();
        for (int state = 0; state < number.length; state++) {
            boolean isKept = reachable.get(state) || specification.options().keepUnreachableStates();
            number[state] = isKept ? kept++ : DROPPED;
            if (!isKept || !hasCells(state)) {
                continue;
            }
            reduceReduce += countReduceReduce(cells(state));
            for (Cell cell : cells(state)) {
                shiftReduce += cell.resolution().shiftReduce();
                if (cell.resolution().isConflict()) {
                    unsettled.add(cell);
                }
            }
        }
        stateCount = kept;
        shiftReduceCount = shiftReduce;
        reduceReduceCount = reduceReduce;
        conflicts = List.copyOf(unsettled);
    }

    private CellRow[] findCells(Cancellation cancellation) {
        CellFinder finder = new CellFinder(lookaheads, specification.precedences(), cancellation);
        CellRow[] rows = new CellRow[automaton.stateCount()];
        int cellCount = 0;
        for (int state = 0; state < rows.length; state++) {
            rows[state] = finder.cellsOf(state);
            cellCount += rows[state].tokens().cardinality();
            if (cellCount > MAX_CELLS) {
                throw TooLargeException.over(MAX_CELLS, "places with several possible actions");
            }
        }
        return rows;
    }

    /** Most generators count for each token. Some count each pair of rules once in a state, on however many tokens. */
    private int countReduceReduce(Collection<Cell> cellsOfState) {
        int countByToken = 0;
        Set<List<Integer>> pairsOfRules = new HashSet<>();
        for (Cell cell : cellsOfState) {
            countByToken += cell.resolution().reduceReduce();
            if (cell.resolution().reduceReduce() > 0 && precedences().arbiter().countsPairsOfRules()) {
                addPairs(cell.reducedRules(), pairsOfRules);
            }
        }
        return pairsOfRules.isEmpty() ? countByToken : pairsOfRules.size();
    }

    private static void addPairs(List<Integer> rules, Set<List<Integer>> pairs) {
        for (int one : rules) {
            for (int other : rules) {
                if (one < other) {
                    pairs.add(List.of(one, other));
                }
            }
        }
    }

    public Specification specification() {
        return specification;
    }

    public Grammar grammar() {
        return specification.grammar();
    }

    public Precedences precedences() {
        return specification.precedences();
    }

    public Automaton automaton() {
        return automaton;
    }

    public Lookaheads lookaheads() {
        return lookaheads;
    }

    /** The number of states in the generator's report. */
    public int stateCount() {
        return stateCount;
    }

    /** The generator's number for a state of the automaton, or a negative one if it drops the state. */
    public int number(int state) {
        return number[state];
    }

    /** The automaton's states that the generator keeps, ascending. */
    public IntStream states() {
        return IntStream.range(0, number.length).filter(state -> number[state] != DROPPED);
    }

    public boolean isReachable(int state) {
        return reachable.get(state);
    }

    /** The cells that precedence does not settle, by state and token. */
    public List<Cell> conflicts() {
        return conflicts;
    }

    public int conflictCount() {
        return shiftReduceCount() + reduceReduceCount();
    }

    public int shiftReduceCount() {
        return shiftReduceCount;
    }

    public int reduceReduceCount() {
        return reduceReduceCount;
    }

    /** The rules that the parser reduces somewhere. */
    public BitSet reducedRules() {
        return (BitSet) reducedRules.get(this::findReducedRules).clone();
    }

    private BitSet findReducedRules() {
        BitSet reduced = new BitSet();
        for (int state = 0; state < automaton.stateCount(); state++) {
            if (number[state] == DROPPED) {
                continue;
            }
            int[] rules = automaton.reductions(state);
            for (int i = 0; i < rules.length; i++) {
                if (!reduced.get(rules[i]) && (!hasCells(state) || winsSomewhere(state, i))) {
                    reduced.set(rules[i]);
                }
            }
        }
        return reduced;
    }

    /** Whether the parser takes the reduction with this index in the state on at least one token. */
    private boolean winsSomewhere(int state, int index) {
        Action action = Action.reduce(automaton.reductions(state)[index]);
        return !cells[state].tokens().containsAll(lookaheads.ofReduction(state, index))
                || cells(state).stream().anyMatch(cell -> tried(cell).contains(action));
    }

    /** What the parser does in a cell: one action or none, or for a GLR parser all that precedence leaves. */
    public List<Action> tried(Cell cell) {
        if (specification.options().glr()) {
            return cell.actions();
        }
        Action taken = cell.resolution().taken();
        return taken == null ? List.of() : List.of(taken);
    }

    /** The cells of a state, whether or not precedence settles them. */
    public List<Cell> cells(int state) {
        return cells[state].cells();
    }

    public boolean hasCells(int state) {
        return !cells[state].tokens().isEmpty();
    }

    /** The tokens of a state's cells. */
    public FrozenBits contestedTokens(int state) {
        return cells[state].tokens();
    }

    /** One cell for each choice that the generator's states have, whether or not precedence settles it. */
    public List<Cell> distinctCells() {
        return distinctCells.get(this::findDistinctCells);
    }

    private List<Cell> findDistinctCells() {
        // What precedence does in a cell depends only on this, not on its state.
        record TokenAndActions(int token, List<Action> offered) {}
        Map<TokenAndActions, Cell> distinct = new LinkedHashMap<>();
        for (int state = 0; state < automaton.stateCount(); state++) {
            if (number[state] != DROPPED && hasCells(state)) {
                for (Cell cell : cells(state)) {
                    distinct.putIfAbsent(new TokenAndActions(cell.token(), cell.offered()), cell);
                }
            }
        }
        return List.copyOf(distinct.values());
    }

    /** Null unless the automaton offers several actions there. */
    public @Nullable Cell cell(int state, int token) {
        return cells[state].cell(token);
    }

    /** Whether precedence leaves the transition in place. */
    public boolean isEnabled(int state, int target) {
        Cell cell = cell(state, automaton.accessingSymbol(target));
        return cell == null || cell.hasShift();
    }

    /** Whether precedence takes this action out of the table. Losing a conflict by default does not count. */
    public boolean overrules(int state, int token, Action action) {
        Cell cell = cell(state, token);
        return cell != null
                && cell.offered().contains(action)
                && !cell.actions().contains(action);
    }

    /** The actions before precedence. A state with one reduction and no shift offers it for every token. */
    public List<Action> offered(int state, int token) {
        return lookaheads.offered(state, token);
    }

    /** The whole row of a state, by token, after precedence and without default reductions. A missing token is an error. */
    public SortedMap<Integer, List<Action>> actions(int state) {
        SortedMap<Integer, List<Action>> row = new TreeMap<>();
        for (int index = 0; index < automaton.shiftCount(state); index++) {
            row.put(automaton.accessingSymbol(automaton.targetAt(state, index)), List.of(Action.SHIFT));
        }
        for (int index = 0; index < automaton.reductions(state).length; index++) {
            List<Action> reduction = List.of(Action.reduce(automaton.reductions(state)[index]));
            lookaheads.ofReduction(state, index).stream().forEach(token -> row.put(token, reduction));
        }
        for (Cell cell : cells(state)) {
            if (cell.resolution().isError()) {
                row.remove(cell.token());
            } else {
                row.put(cell.token(), takenFirst(cell));
            }
        }
        return row;
    }

    /** The actions that precedence leaves, beginning with the one that the parser takes. */
    public List<Action> takenFirst(Cell cell) {
        return Stream.concat(Stream.ofNullable(cell.resolution().taken()), cell.actions().stream())
                .distinct()
                .toList();
    }

    /** What the parser does; null is a syntax error. */
    public @Nullable Action action(int state, int token) {
        Cell cell = cell(state, token);
        if (cell != null) {
            return cell.resolution().taken();
        }
        List<Action> offered = offered(state, token);
        return offered.isEmpty() ? null : offered.get(0);
    }
}

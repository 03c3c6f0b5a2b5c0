package org.yaccls.core.compare.lockstep;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.ShiftRow;
import org.yaccls.core.generator.DefaultReductions;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.BitRenumbering;
import org.yaccls.core.support.FrozenBits;

/**
 * What one parser does in each state, by sets of tokens in the {@link SharedAlphabet}'s numbers. It includes the
 * default reductions that the generator would make. A state's row is built when it is first asked for.
 */
public final class ParserMoves {
    public static final int NO_STATE = -1;

    /**
     * A reduction, and the tokens on which it is made.
     *
     * @param rule in its own grammar
     * @param symbol the left-hand side, by its shared number
     * @param label of its action
     */
    public record Reduction(int rule, int symbol, int length, int label, FrozenBits tokens) {
        public boolean matches(Reduction other) {
            return symbol == other.symbol && length == other.length && label == other.label;
        }

        private Reduction alsoOn(FrozenBits more) {
            return new Reduction(rule, symbol, length, label, tokens.union(more));
        }
    }

    /** The moves of one state. Any other token is a syntax error. Only in a GLR parser do the sets overlap. */
    public record Row(FrozenBits shifts, List<Reduction> reductions) {
        /** The tokens on which it makes a reduction like the given one. */
        public FrozenBits tokensOfAlike(Reduction reduction) {
            FrozenBits tokens = FrozenBits.EMPTY;
            for (Reduction own : reductions) {
                if (own.matches(reduction)) {
                    tokens = tokens.union(own.tokens);
                }
            }
            return tokens;
        }

        /** Whether the other has the same moves in the same order. */
        boolean matches(Row other) {
            if (reductions.size() != other.reductions.size() || !shifts.equals(other.shifts)) {
                return false;
            }
            for (int i = 0; i < reductions.size(); i++) {
                Reduction own = reductions.get(i);
                Reduction others = other.reductions.get(i);
                if (!own.matches(others) || !own.tokens.equals(others.tokens)) {
                    return false;
                }
            }
            return true;
        }
    }

    private final OldOrNew side;
    private final ParseTable table;
    private final Automaton automaton;
    private final Grammar grammar;
    private final SharedAlphabet alphabet;
    private final FrozenBits tokens;
    private final List<Integer> labels;
    private final DefaultReductions defaults;
    private final BitRenumbering toShared;
    private final @Nullable Row[] rows;

    /** By the number of a {@link ShiftRow}. */
    private final @Nullable FrozenBits[] shiftsOfRow;

    /** Only the given tokens are looked at. */
    ParserMoves(
            OldOrNew side,
            ParseTable table,
            SharedAlphabet alphabet,
            FrozenBits tokens,
            ActionLabels labels,
            DefaultReductions defaults) {
        this.side = side;
        this.table = table;
        this.automaton = table.automaton();
        this.grammar = table.grammar();
        this.alphabet = alphabet;
        this.tokens = tokens;
        this.labels = labels.of(side);
        this.defaults = defaults;
        this.rows = new Row[automaton.stateCount()];
        shiftsOfRow = new FrozenBits[automaton.shiftRowCount()];
        toShared = alphabet.tokenRenumbering(side);
    }

    OldOrNew side() {
        return side;
    }

    public Automaton automaton() {
        return automaton;
    }

    public Grammar grammar() {
        return grammar;
    }

    /** The state after the symbol, or {@link #NO_STATE}. */
    public int target(int state, int symbol) {
        int own = alphabet.own(side, symbol);
        return own == SharedAlphabet.MISSING ? NO_STATE : automaton.target(state, own);
    }

    /** The symbol with which the parser enters the state. */
    public int accessingSymbol(int state) {
        return alphabet.shared(side, automaton.accessingSymbol(state));
    }

    /** Whether the parser has read a whole input and its end. */
    public boolean accepts(int state) {
        return automaton.accepts(state);
    }

    /** Whether two states make the same reduction without looking at the token. This is quicker than comparing rows. */
    boolean reducesBlindlyLike(int state, ParserMoves other, int otherState) {
        if (!reducesBlindly(state) || !other.reducesBlindly(otherState)) {
            return false;
        }
        int rule = automaton.reductions(state)[0];
        int otherRule = other.automaton.reductions(otherState)[0];
        return grammar.length(rule) == other.grammar.length(otherRule)
                && alphabet.shared(side, grammar.lhs(rule)) == alphabet.shared(other.side, other.grammar.lhs(otherRule))
                && labels.get(rule).equals(other.labels.get(otherRule));
    }

    private boolean reducesBlindly(int state) {
        return defaults != DefaultReductions.NONE
                && automaton.reductions(state).length == 1
                && automaton.shiftCount(state) == 0
                && !accepts(state);
    }

    public Row row(int state) {
        Row row = rows[state];
        if (row == null) {
            row = accepts(state) ? new Row(FrozenBits.EMPTY, List.of()) : buildRow(state);
            rows[state] = row;
        }
        return row;
    }

    /** Whether the state shifts the token. */
    public boolean shifts(int state, int token) {
        boolean isPlain = automaton.reductions(state).length == 0;
        return (isPlain ? shifts(state) : row(state).shifts()).get(token);
    }

    private FrozenBits shifts(int state) {
        ShiftRow row = automaton.shifts(state);
        if (table.hasCells(state)) {
            return shared(withoutLostCells(state, Action.SHIFT, row.tokens()));
        }
        FrozenBits known = shiftsOfRow[row.number()];
        if (known == null) {
            known = shared(row.tokens());
            shiftsOfRow[row.number()] = known;
        }
        return known;
    }

    /** Whether two states shift the same tokens and reduce nothing. This is quicker than comparing rows. */
    boolean onlyShiftsLike(int state, ParserMoves other, int otherState) {
        return automaton.reductions(state).length == 0
                && other.automaton.reductions(otherState).length == 0
                && shifts(state).equals(other.shifts(otherState));
    }

    private Row buildRow(int state) {
        FrozenBits shifts = shifts(state);
        int[] rules = automaton.reductions(state);
        if (rules.length == 0) {
            return new Row(shifts, List.of());
        }
        List<Reduction> reductions = new ArrayList<>(rules.length);
        for (int i = 0; i < rules.length; i++) {
            FrozenBits lookaheads = lookaheads(state, i);
            if (!lookaheads.isEmpty()) {
                int symbol = alphabet.shared(side, grammar.lhs(rules[i]));
                reductions.add(
                        new Reduction(rules[i], symbol, grammar.length(rules[i]), labels.get(rules[i]), lookaheads));
            }
        }
        if (defaults == DefaultReductions.MOST_FREQUENT || defaults == DefaultReductions.MOST_FREQUENT_LAST) {
            addDefault(state, shifts, reductions);
        }
        return new Row(shifts, reductions);
    }

    /**
     * A state with only one thing to do reduces without looking at the token, unless the generator has no default
     * reductions.
     */
    private FrozenBits lookaheads(int state, int index) {
        int rule = automaton.reductions(state)[index];
        if (automaton.isInconsistent(state)) {
            return shared(withoutLostCells(
                    state, Action.reduce(rule), table.lookaheads().ofReduction(state, index)));
        }
        if (defaults != DefaultReductions.NONE) {
            return tokens;
        }
        return shared(table.lookaheads().ofReduction(state, index));
    }

    /** Removes the tokens on which precedence or a default choice has decided against the action. */
    private FrozenBits withoutLostCells(int state, Action action, FrozenBits offered) {
        if (!table.hasCells(state)) {
            return offered;
        }
        BitSet kept = offered.toBitSet();
        for (Cell cell : table.cells(state)) {
            if (!table.tried(cell).contains(action)) {
                kept.clear(cell.token());
            }
        }
        return FrozenBits.of(kept);
    }

    /**
     * Gives the tokens that would be errors to the reduction with the most tokens, as generators do. A state that
     * shifts {@code error} gets no default, and the error of a non-associative level stays an error.
     */
    private void addDefault(int state, FrozenBits shifts, List<Reduction> reductions) {
        int error = alphabet.errorToken();
        if (reductions.isEmpty()
                || !automaton.isInconsistent(state)
                || (error != SharedAlphabet.MISSING && shifts.get(error))) {
            return;
        }
        FrozenBits errors = tokens.without(shifts).without(shared(table.contestedTokens(state)));
        int chosen = 0;
        for (int i = 0; i < reductions.size(); i++) {
            FrozenBits own = reductions.get(i).tokens;
            errors = errors.without(own);
            int lead = own.cardinality() - reductions.get(chosen).tokens.cardinality();
            if (lead > 0 || (lead == 0 && defaults == DefaultReductions.MOST_FREQUENT_LAST)) {
                chosen = i;
            }
        }
        reductions.set(chosen, reductions.get(chosen).alsoOn(errors));
    }

    /** Renumbers this grammar's tokens. */
    private FrozenBits shared(FrozenBits own) {
        return toShared.apply(own).common(tokens);
    }
}

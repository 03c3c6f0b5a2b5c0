package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.generator.Arbiter;
import org.yaccls.core.generator.Associativity;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Precedences;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;
import org.yaccls.core.support.IntKey;
import org.yaccls.core.support.IntList;

/**
 * Finds the tokens for which a state offers several actions, and applies precedence to each, for {@link ParseTable}.
 */
final class CellFinder {
    /** Limits the generators that compare each action of a cell with each other one, which takes quadratic time. */
    private static final int MAX_ACTIONS_PER_CELL = 500;

    private static final List<Associativity> ASSOCIATIVITIES = List.of(Associativity.values());

    private final Lookaheads lookaheads;
    private final Automaton automaton;
    private final Precedences precedences;
    private final Cancellation cancellation;

    /** Thousands of cells can have the same actions. They share their lists and their resolution. */
    private final Map<IntKey, Cell> byContest = new HashMap<>();

    private final IntList facts = new IntList();

    CellFinder(Lookaheads lookaheads, Precedences precedences, Cancellation cancellation) {
        this.cancellation = cancellation;
        this.lookaheads = lookaheads;
        this.automaton = lookaheads.automaton();
        this.precedences = precedences;
    }

    CellRow cellsOf(int state) {
        FrozenBits tokens = automaton.isInconsistent(state) ? tokensWithSeveralActions(state) : FrozenBits.EMPTY;
        if (tokens.isEmpty()) {
            return CellRow.EMPTY;
        }
        cancellation.check();
        List<Cell> cells = new ArrayList<>(tokens.cardinality());
        for (int token = tokens.nextSetBit(0); token >= 0; token = tokens.nextSetBit(token + 1)) {
            cells.add(resolve(state, token));
        }
        return new CellRow(tokens, Collections.unmodifiableList(cells));
    }

    private FrozenBits tokensWithSeveralActions(int state) {
        FrozenBits withAction = automaton.shifts(state).tokens();
        FrozenBits withSeveral = FrozenBits.EMPTY;
        for (int i = automaton.reductions(state).length - 1; i >= 0; i--) {
            FrozenBits reduced = lookaheads.ofReduction(state, i);
            withSeveral = withSeveral.union(reduced.common(withAction));
            if (i > 0) {
                withAction = withAction.union(reduced);
            }
        }
        return withSeveral;
    }

    private Cell resolve(int state, int token) {
        if (!precedences.arbiter().equals(Arbiter.IN_ORDER)) {
            return resolveAnew(state, token);
        }
        IntKey contest = contest(state, token);
        Cell alike = byContest.get(contest);
        if (alike != null) {
            return new Cell(state, token, alike.offered(), alike.resolution());
        }
        Cell cell = resolveAnew(state, token);
        byContest.put(contest, cell);
        return cell;
    }

    /** All that {@link Arbiter#IN_ORDER} goes by: the token's precedence, and the actions. */
    private IntKey contest(int state, int token) {
        facts.clear();
        facts.add(precedences.tokenLevels().get(token));
        facts.add(ASSOCIATIVITIES.indexOf(precedences.associativities().get(token)));
        facts.add(token == Grammar.END ? 1 : 0);
        facts.add(automaton.shifts(state).tokens().get(token) ? 1 : 0);
        int[] rules = automaton.reductions(state);
        for (int i = 0; i < rules.length; i++) {
            if (lookaheads.ofReduction(state, i).get(token)) {
                facts.add(rules[i]);
            }
        }
        return new IntKey(facts.toArray());
    }

    private Cell resolveAnew(int state, int token) {
        List<Action> offered = lookaheads.offered(state, token);
        if (offered.size() > MAX_ACTIONS_PER_CELL && !precedences.arbiter().equals(Arbiter.IN_ORDER)) {
            throw TooLargeException.over(MAX_ACTIONS_PER_CELL, "possible actions at one place");
        }
        ItemOrder order = new ItemOrder(automaton, state, token, offered);
        return new Cell(state, token, offered, Resolution.of(offered, token, precedences, order));
    }
}

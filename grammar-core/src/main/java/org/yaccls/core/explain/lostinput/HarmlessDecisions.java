package org.yaccls.core.explain.lostinput;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Grammar;

/**
 * Proves that a choice between a shift and a reduction costs the parser no input. That holds where a rule
 * {@code E: α E} meets only rules {@code E: E β}: any tree with {@code (α E) β} can be rotated into one with
 * {@code α (E β)}, and back. So whatever could be finished after the losing action can be after the winning one.
 */
public final class HarmlessDecisions {
    private final TableFacts facts;
    private final ParseTable table;
    private final Grammar grammar;
    private final Map<Integer, BitSet> otherFollowers = new HashMap<>();

    public HarmlessDecisions(TableFacts facts) {
        this.facts = facts;
        this.table = facts.table();
        this.grammar = table.grammar();
    }

    /** Whether it is proved that the parser accepts every sentence of its grammar. */
    public boolean acceptsWholeLanguage() {
        for (int state = 0; state < table.automaton().stateCount(); state++) {
            if (table.isReachable(state) && !table.cells(state).stream().allMatch(this::isHarmless)) {
                return false;
            }
        }
        return true;
    }

    /** False means only that there is no proof. */
    public boolean isHarmless(Cell cell) {
        List<Action> tried = table.tried(cell);
        List<Action> offered = cell.offered();
        if (tried.equals(offered)) {
            return true;
        }
        boolean isShiftAgainstOneRule = offered.size() == 2 && offered.get(0).isShift();
        if (tried.size() != 1 || !isShiftAgainstOneRule) {
            return false;
        }
        int rule = offered.get(1).rule();
        if (!endsWithOwnOperand(rule)) {
            return false;
        }
        int operand = grammar.lhs(rule);
        if (tried.get(0).isShift()) {
            // After the lost reduction, the token could only have continued an E: E β.
            return !otherFollowers
                    .computeIfAbsent(operand, this::findOtherFollowers)
                    .get(cell.token());
        }
        // The lost shift could only have continued an E: E β.
        return Arrays.stream(table.automaton().kernel(cell.state()))
                .allMatch(item -> item == grammar.lastItem(rule) || continues(operand, item));
    }

    /** Whether the rule is {@code E: α E}, for an E that derives neither the empty string nor just itself. */
    private boolean endsWithOwnOperand(int rule) {
        int operand = grammar.lhs(rule);
        int length = grammar.length(rule);
        return length >= 2
                && grammar.symbolAt(rule, length - 1) == operand
                && !grammar.isNullable(operand)
                && !facts.recursion().derivesItself(operand);
    }

    /** Whether the item is {@code E: E • β}. */
    private boolean continues(int operand, int item) {
        return grammar.dot(item) == 1 && grammar.lhs(grammar.rule(item)) == operand;
    }

    /** The tokens that can follow the operand in another way than by continuing it. */
    private BitSet findOtherFollowers(int operand) {
        BitSet tokens = new BitSet();
        for (int use : facts.expansions().uses(operand)) {
            int afterUse = use + 1;
            if (continues(operand, afterUse)) {
                continue;
            }
            if (grammar.lhs(grammar.rule(use)) == operand) {
                // What follows the whole rule follows the operand at some other use, and is judged there.
                tokens.or(facts.first().ofRest(afterUse).toBitSet());
            } else {
                tokens.or(facts.follow().at(afterUse));
            }
        }
        return tokens;
    }
}

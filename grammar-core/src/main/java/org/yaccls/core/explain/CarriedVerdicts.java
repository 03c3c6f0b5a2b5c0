package org.yaccls.core.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.IntKey;

/**
 * Carries verdicts over to the tables of an edited grammar, so that a conflict which the edit left alone keeps its
 * explanation until the search has confirmed it. A verdict is dropped if its evidence uses a rule or token that is
 * gone.
 */
final class CarriedVerdicts {
    /** What identifies a conflict across an edit, which changes the numbers of states. In the new grammar's numbers. */
    private record ConflictKey(IntKey kernel, int token, List<Action> actions) {}

    private final Map<ConflictKey, Verdict> byKey = new HashMap<>();

    static CarriedVerdicts of(Map<Cell, Verdict> known, ParseTable before, Grammar after) {
        CarriedVerdicts carried = new CarriedVerdicts();
        if (known.isEmpty()) {
            return carried;
        }
        GrammarRenumbering numbers = new GrammarRenumbering(before.grammar(), after);
        VerdictRenumbering verdicts = new VerdictRenumbering(numbers);
        known.forEach((cell, verdict) -> {
            int[] kernel = numbers.items(before.automaton().kernel(cell.state()));
            if (kernel.length > 0 && !isInSplitState(before.automaton(), cell)) {
                ConflictKey key = new ConflictKey(
                        new IntKey(kernel), numbers.symbol(cell.token()), numbers.actions(cell.actions()));
                verdicts.renumbered(verdict).ifPresent(renumbered -> carried.byKey.put(key, renumbered));
            }
        });
        return carried;
    }

    /** For those conflicts of the edited grammar's table that were there before. */
    Map<Cell, Verdict> byCellOf(ParseTable table) {
        if (byKey.isEmpty()) {
            return Map.of();
        }
        Map<Cell, Verdict> carried = new HashMap<>();
        for (Cell cell : table.conflicts()) {
            IntKey kernel = new IntKey(table.automaton().kernel(cell.state()));
            Verdict verdict = byKey.get(new ConflictKey(kernel, cell.token(), cell.actions()));
            if (verdict != null && !isInSplitState(table.automaton(), cell)) {
                carried.put(cell, verdict);
            }
        }
        return carried;
    }

    /** The copies that IELR and canonical LR make of a state have its items, so no key tells them apart. */
    private static boolean isInSplitState(Automaton automaton, Cell cell) {
        return automaton.core(cell.state()) != cell.state();
    }
}

package org.yaccls.core.expected;

import java.util.Map;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.SourceMap;

/** A table, the main one or a nested one, and what is expected of its conflicts. */
public record Scope(SourceMap source, ParseTable table, Map<Cell, ExpectedConflict> expected) {
    /** Stands for the shift among the indexes of rules in a definition. */
    static final int SHIFT = -1;

    int indexOf(Action action) {
        return action.isShift() ? SHIFT : source.index(action.rule());
    }

    /** Whether a cell reduces the rule of the definition at its end, or shifts in it at the dot. */
    boolean holds(Cell cell, int index, int dot) {
        int rule = source.ruleNumber(index);
        if (rule < 0) {
            return false;
        }
        return dot >= table.grammar().length(rule)
                ? cell.actions().contains(Action.reduce(rule))
                : cell.hasShift()
                        && table.grammar().symbolAt(rule, dot) == cell.token()
                        && table.automaton()
                                        .kernelIndex(
                                                table.automaton().target(cell.state(), cell.token()),
                                                table.grammar().firstItem(rule) + dot + 1)
                                >= 0;
    }
}

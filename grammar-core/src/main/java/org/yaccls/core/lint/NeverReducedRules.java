package org.yaccls.core.lint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;

/** Finds the rules that the parser never uses, because they lose every conflict or lie behind one that does. */
public final class NeverReducedRules {
    private NeverReducedRules() {}

    public static List<Diagnostic> check(ParseTable table, SourceMap source) {
        BitSet reduced = reducedRules(table);
        BitSet inConflict = new BitSet();
        table.conflicts().forEach(cell -> cell.reducedRules().forEach(inConflict::set));
        List<Diagnostic> found = new ArrayList<>();
        Grammar grammar = table.grammar();
        for (int rule = reduced.nextClearBit(0); rule < grammar.ruleCount(); rule = reduced.nextClearBit(rule + 1)) {
            String what = grammar.isMidRuleAction(grammar.lhs(rule))
                    ? "This action never runs"
                    : "The parser never uses this alternative";
            String why =
                    inConflict.get(rule) ? "it loses every one of its conflicts" : "precedence always rules it out";
            found.add(Diagnostic.warning(
                    Code.RULE_NEVER_REDUCED, source.rule(rule).span(), what + ": " + why + "."));
        }
        return found;
    }

    /** The rules that the parser reduces somewhere. */
    public static BitSet reducedRules(ParseTable table) {
        Automaton automaton = table.automaton();
        BitSet reduced = new BitSet();
        for (int state = 0; state < automaton.stateCount(); state++) {
            int[] rules = automaton.reductions(state);
            for (int i = 0; i < rules.length && table.number(state) >= 0; i++) {
                if (!reduced.get(rules[i]) && (table.cells(state).isEmpty() || winsSomewhere(table, state, i))) {
                    reduced.set(rules[i]);
                }
            }
        }
        Arrays.stream(table.grammar().rulesOf(table.grammar().accept())).forEach(reduced::set);
        return reduced;
    }

    private static boolean winsSomewhere(ParseTable table, int state, int index) {
        Action action = Action.reduce(table.automaton().reductions(state)[index]);
        boolean glr = table.specification().options().glr();
        return table.lookaheads().ofReduction(state, index).stream().anyMatch(token -> {
            Cell cell = table.cell(state, token);
            return cell == null
                    || action.equals(cell.resolution().taken())
                    || (glr && cell.actions().contains(action));
        });
    }
}

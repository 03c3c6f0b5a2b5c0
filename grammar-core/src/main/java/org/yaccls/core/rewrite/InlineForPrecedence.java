package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.Changes;
import org.yaccls.core.edit.Remarks;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.grammar.RuleName;

/**
 * Precedence cannot choose between two reductions. Where one of them only starts a longer rule, inlining it makes it a
 * shift, and precedence can then keep the reading that the parser takes today.
 *
 * <pre>
 * ty: ty "->" ty | args NAME | VAR ;   →   ty: ty "->" ty %prec ABOVE_NAME | ty NAME | '(' ')' NAME | VAR ;
 * args: ty | '(' ')' ;
 * </pre>
 */
final class InlineForPrecedence {
    private InlineForPrecedence() {}

    /** Ways to the same end. */
    static List<Proposal> propose(Task task, ConflictGroup group) {
        if (task.isGlr()
                || group.hasShift()
                || group.rules().size() != 2
                || !group.rules().stream().allMatch(task::isWritten)
                || !task.has(group, Cause.AMBIGUOUS)) {
            return List.of();
        }
        List<Proposal> proposals = new ArrayList<>();
        for (int rule : group.rules()) {
            boolean startsLongerRules = task.explainer.samples(group.cells().get(0)).stream()
                    .filter(sample -> sample.action().rule() == rule)
                    .flatMap(sample -> sample.hiddenItems().stream())
                    .allMatch(item -> task.grammar.symbolAfterDot(item - 1) == task.grammar.lhs(rule));
            if (startsLongerRules) {
                InlineSearch.steps(task.source, task.table, group.cells(), rule)
                        .forEach(step -> addWays(task, group, rule, step, proposals));
            }
        }
        return proposals;
    }

    private static void addWays(
            Task task, ConflictGroup group, int inlined, InlineSearch.Step step, List<Proposal> proposals) {
        Source result = task.maySearch() ? Proposal.apply(step.edit(), task.source, new Remarks()) : null;
        ParseTable table = result == null ? null : task.tableOf(result);
        List<Cell> turned = table == null ? List.of() : new Comparison(task.table, table).unsolved(group);
        if (result == null || turned.isEmpty() || !turned.stream().allMatch(Cell::hasShift)) {
            return;
        }
        // The step may turn the conflicts of several rules, and each keeps its own outcome.
        List<RuleName> oldNames = RuleName.allOf(task.grammar);
        List<RuleName> newNames = RuleName.allOf(result.grammar());
        Map<Boolean, List<Cell>> byShiftWinning = turned.stream()
                .collect(Collectors.groupingBy(
                        cell -> oldNames.indexOf(
                                        newNames.get(cell.reducedRules().get(0)))
                                > inlined,
                        TreeMap::new,
                        Collectors.toList()));
        String title = "Inline " + step.name() + " and declare that "
                + oldNames.get(group.rules().get(0)) + " wins, as now" + DeclarePrecedence.consequence(task, group);
        for (boolean tokensLow : List.of(false, true)) {
            List<Consumer<Changes>> steps = new ArrayList<>(List.of(step.edit()));
            byShiftWinning.forEach((shiftWins, cells) -> steps.add(changes -> DeclarePrecedence.settle(
                    changes,
                    cells.stream()
                            .flatMap(cell -> cell.reducedRules().stream())
                            .distinct()
                            .toList(),
                    cells.stream()
                            .map(cell -> changes.source()
                                    .grammar()
                                    .symbolNamed(result.grammar().name(cell.token())))
                            .distinct()
                            .toList(),
                    shiftWins,
                    tokensLow)));
            proposals.add(new Proposal(Rewrite.Kind.PRECEDENCE, title, steps, true));
        }
    }
}

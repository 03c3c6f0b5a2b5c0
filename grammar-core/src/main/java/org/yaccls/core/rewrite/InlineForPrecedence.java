package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.Changes;
import org.yaccls.core.edit.Remarks;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.explain.Sample;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.RuleName;

/**
 * Precedence cannot choose between two reductions. Where one of them only starts a longer rule, inlining it, in a few steps, makes it a
 * shift, and precedence can then keep the reading that the parser takes today.
 *
 * <pre>
 * ty: ty "->" ty | args NAME | VAR ;   →   ty: ty "->" ty %prec ABOVE_NAME | ty NAME | '(' ')' NAME | VAR ;
 * args: ty | '(' ')' ;
 * </pre>
 */
final class InlineForPrecedence {

    private final Task task;
    private final ConflictGroup group;
    private final List<RuleName> oldNames;
    private final int inlined;
    private final List<Proposal> proposals = new ArrayList<>();

    private InlineForPrecedence(Task task, ConflictGroup group, int inlined) {
        this.task = task;
        this.group = group;
        this.oldNames = RuleName.allOf(task.grammar);
        this.inlined = inlined;
    }

    /** Ways to the same end. A GLR parser needs both readings, so it gets none. */
    static List<Proposal> propose(Task task, ConflictGroup group) {
        if (task.isGlr()
                || group.hasShift()
                || group.rules().size() != 2
                || !group.rules().stream().allMatch(task::isWritten)
                || !task.has(group, Cause.AMBIGUOUS)) {
            return List.of();
        }
        List<Proposal> proposals = new ArrayList<>();
        for (Sample sample : task.explainer.samples(group.cells().get(0))) {
            int rule = sample.action().rule();
            if (sample.hiddenItems().stream()
                    .allMatch(item -> task.grammar.symbolAfterDot(item - 1) == task.grammar.lhs(rule))) {
                InlineForPrecedence search = new InlineForPrecedence(task, group, rule);
                search.inline(task.source, task.table, group.cells(), rule, List.of());
                proposals.addAll(search.proposals);
            }
        }
        return proposals;
    }

    private void inline(Source source, ParseTable table, List<Cell> cells, int rule, List<InlineSearch.Step> made) {
        RuleName kept = oldNames.get(group.rules().get(1 - group.rules().indexOf(inlined)));
        for (InlineSearch.Step step : InlineSearch.steps(source, table, cells, rule)) {
            Source result = task.maySearch() ? Proposal.apply(step.edit(), source, new Remarks()) : null;
            ParseTable next = result == null || InlineSearch.growsTooMuch(task, result) ? null : task.tableOf(result);
            if (next == null || result == null) {
                continue;
            }
            List<InlineSearch.Step> steps =
                    Stream.concat(made.stream(), Stream.of(step)).toList();
            List<Cell> unsolved = new Comparison(task.table, next).unsolved(group);
            List<Cell> unturned =
                    unsolved.stream().filter(cell -> !cell.hasShift()).toList();
            List<RuleName> names = RuleName.allOf(result.grammar());
            if (unturned.isEmpty() && !unsolved.isEmpty()) {
                settle(result.grammar(), names, unsolved, steps);
            } else if (!unturned.isEmpty() && steps.size() < InlineSearch.MAX_STEPS) {
                unturned.get(0).reducedRules().stream()
                        .filter(other -> !names.get(other).equals(kept)
                                && !names.get(other).isAction())
                        .findFirst()
                        .ifPresent(other -> inline(result, next, unturned, other, steps));
            }
        }
    }

    /** The steps may turn the conflicts of several rules, and each keeps its own outcome. */
    private void settle(Grammar grammar, List<RuleName> names, List<Cell> turned, List<InlineSearch.Step> made) {
        Map<Boolean, List<Cell>> byShiftWinning = turned.stream()
                .collect(Collectors.groupingBy(
                        cell -> oldNames.indexOf(names.get(cell.reducedRules().get(0))) > inlined,
                        TreeMap::new,
                        Collectors.toList()));
        String title = "Inline " + InlineSearch.names(made) + " and declare that "
                + oldNames.get(group.rules().get(0)) + " wins, as now" + DeclarePrecedence.consequence(task, group);
        for (boolean tokensLow : List.of(false, true)) {
            List<Consumer<Changes>> steps =
                    new ArrayList<>(made.stream().map(InlineSearch.Step::edit).toList());
            byShiftWinning.forEach((shiftWins, cells) -> steps.add(changes -> DeclarePrecedence.settle(
                    changes,
                    cells.stream()
                            .flatMap(cell -> cell.reducedRules().stream())
                            .distinct()
                            .toList(),
                    cells.stream()
                            .map(cell -> changes.source().grammar().symbolNamed(grammar.name(cell.token())))
                            .distinct()
                            .toList(),
                    shiftWins,
                    tokensLow)));
            proposals.add(new Proposal(Rewrite.Kind.PRECEDENCE, title, steps, true));
        }
    }
}

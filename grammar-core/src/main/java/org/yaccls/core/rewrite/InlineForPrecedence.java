package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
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
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.RuleName;

/**
 * Precedence cannot choose between two reductions. Where one of them only starts a longer rule, a few steps of inlining
 * make it a shift, and precedence can then keep the reading that the parser takes today.
 *
 * <pre>
 * ty: ty "->" ty | args NAME | VAR ;   →   ty: ty "->" ty %prec ABOVE_NAME | ty NAME | '(' ')' NAME | VAR ;
 * args: ty | '(' ')' ;
 * </pre>
 */
final class InlineForPrecedence {

    private static final int MAX_STEPS = 3;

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
        for (int rule : group.rules()) {
            InlineForPrecedence search = new InlineForPrecedence(task, group, rule);
            List<InlineSearch.Step> steps =
                    new ArrayList<>(InlineSearch.steps(task.source, task.table, group.cells(), rule));
            int winner = group.rules().get(0);
            if (rule != winner && Arrays.equals(task.grammar.rhs(rule), task.grammar.rhs(winner))) {
                // The winner's own nonterminal needs no copy of what it has.
                InlineSearch.distribution(task.source, rule, task.grammar.lhs(winner))
                        .ifPresent(step -> steps.add(0, step));
            }
            search.inline(task.source, steps, List.of());
            proposals.addAll(search.proposals);
        }
        return proposals;
    }

    private void inline(Source source, List<InlineSearch.Step> options, List<InlineSearch.Step> made) {
        RuleName kept = oldNames.get(group.rules().get(1 - group.rules().indexOf(inlined)));
        for (InlineSearch.Step step : options) {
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
            if (unturned.isEmpty()) {
                settle(result.grammar(), names, unsolved, steps);
            } else if (steps.size() < MAX_STEPS) {
                unturned.get(0).reducedRules().stream()
                        .filter(other -> !names.get(other).equals(kept)
                                && !names.get(other).isAction())
                        .findFirst()
                        .ifPresent(other -> inline(result, InlineSearch.steps(result, next, unturned, other), steps));
            }
        }
    }

    /** The steps may turn the conflicts of several rules, and each keeps its own outcome. */
    private void settle(Grammar grammar, List<RuleName> names, List<Cell> turned, List<InlineSearch.Step> made) {
        Map<Boolean, List<Cell>> byShiftWinning = turned.stream()
                .collect(Collectors.groupingBy(
                        cell -> origin(names.get(cell.reducedRules().get(0))) > inlined,
                        TreeMap::new,
                        Collectors.toList()));
        String title = "Inline " + InlineSearch.names(made) + (turned.isEmpty() ? " so that " : " and declare that ")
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
            proposals.add(
                    new Proposal(turned.isEmpty() ? Rewrite.Kind.INLINE : Rewrite.Kind.PRECEDENCE, title, steps, true));
        }
    }

    /** The old number of a rule or, for a copy, of the first old rule of its nonterminal. */
    private int origin(RuleName rule) {
        return oldNames.contains(rule)
                ? oldNames.indexOf(rule)
                : oldNames.stream().map(RuleName::lhs).toList().indexOf(rule.lhs());
    }
}

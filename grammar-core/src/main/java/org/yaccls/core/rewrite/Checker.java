package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.ExpectedCounts;
import org.yaccls.core.edit.Remarks;
import org.yaccls.core.edit.Source;
import org.yaccls.core.grammar.Specification;
import org.yaccls.core.syntax.Definition;

/**
 * The one check for every rewrite: make it, read the text again, build its tables and compare. It also brings
 * {@code %expect} up to date.
 */
final class Checker {
    /** What a proposal does to the tables. It holds for every text in which the proposal gives the same grammar. */
    record Outcome(Proposal proposal, Specification result, Acceptance.Counts counts, int removed) {}

    private final Task task;

    Checker(Task task) {
        this.task = task;
    }

    /**
     * Null unless the result has no error, fewer conflicts of the group and in all, no new one, and no other change.
     */
    @Nullable
    Outcome checkFix(Proposal proposal, ConflictGroup group) {
        return check(
                proposal,
                (comparison, table) -> comparison.removed() > 0
                        && comparison.left(group) < group.count()
                        && comparison.unsolved(null).isEmpty()
                        && comparison.keepsDecisions(
                                task::isAmbiguity, old -> proposal.picksReading() && task.isOperatorConflict(old))
                        && ParsedSamples.stillParse(task, group, comparison, table));
    }

    /** Null if the result has an error or fails the test. */
    @Nullable
    Outcome check(Proposal proposal, BiPredicate<Comparison, ParseTable> test) {
        Source result = proposal.apply(task.source, new Remarks());
        ParseTable table = result == null || (task.source.style().keepsTokenNumbers() && !keepsTokenNumbers(result))
                ? null
                : task.tableOf(result);
        if (result == null || table == null) {
            return null;
        }
        Comparison comparison = new Comparison(task.table, table);
        return test.test(comparison, table)
                ? new Outcome(proposal, result.map().specification(), Acceptance.Counts.of(table), comparison.removed())
                : null;
    }

    /** A lexer may have been compiled with the numbers. A character's number is its own, wherever it is declared. */
    private boolean keepsTokenNumbers(Source result) {
        List<String> before = numberedTokens(task.source);
        List<String> after = numberedTokens(result);
        return after.size() >= before.size() && after.subList(0, before.size()).equals(before);
    }

    private static List<String> numberedTokens(Source source) {
        return source.definition().symbols().stream()
                .filter(symbol ->
                        symbol.role().isToken() && !symbol.identifier().startsWith("'"))
                .map(Definition.SymbolEntry::identifier)
                .toList();
    }

    /**
     * Makes a checked proposal on the task's text, with no need for tables. Null if it no longer gives that grammar.
     */
    @Nullable
    Rewrite write(Outcome outcome) {
        Proposal proposal = outcome.proposal;
        Remarks remarks = new Remarks();
        Source result = proposal.apply(task.source, remarks);
        Source updated = result == null || !result.map().specification().equals(outcome.result)
                ? null
                : withExpectations(result, outcome.counts);
        if (updated == null) {
            return null;
        }
        if (!task.model.acceptance().hasMismatch() && new Acceptance(outcome.counts, updated.map()).hasMismatch()) {
            return null;
        }
        String title = proposal.title() + notes(outcome.removed, remarks);
        boolean isSafe = outcome.removed > 0
                && !proposal.picksReading()
                && remarks.cautions().isEmpty()
                && remarks.refusal() == null;
        String text = remarks.refusal() == null ? updated.text() : task.source.text();
        return new Rewrite(proposal.kind(), title, text, outcome.removed, isSafe, remarks.refusal());
    }

    /** What a title says in parentheses. */
    static String notes(int removed, Remarks remarks) {
        List<String> notes = new ArrayList<>(remarks.refusal() == null ? remarks.cautions() : List.of());
        int change = Math.abs(removed);
        if (change > 0) {
            notes.add(0, (removed > 0 ? "removes " : "adds ") + change + (change == 1 ? " conflict" : " conflicts"));
        }
        return notes.isEmpty() ? "" : " (" + String.join("; ", notes) + ")";
    }

    /** A count that was right stays right. One that was wrong is only lowered, so that it never hides a conflict. */
    private @Nullable Source withExpectations(Source result, Acceptance.Counts counts) {
        String text =
                ExpectedCounts.update(result, counts, !task.model.acceptance().hasMismatch());
        return text.equals(result.text()) ? result : result.with(text);
    }
}

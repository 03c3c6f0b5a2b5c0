package org.yaccls.core.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.automaton.TooLargeException;
import org.yaccls.core.catalogue.Shape;
import org.yaccls.core.catalogue.Situation;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.explain.Verdict;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Cancellation;

/** What the rewrites for one request share: the text, its tables, their causes, and a budget for building more. */
final class Task {
    /** Counted in states, so that a large grammar gets few trials and stays quick. */
    private static final int STATES_TO_BUILD = 90_000;

    private static final int MIN_TRIAL_COST = 600;

    final Source source;
    final Model model;
    final ParseTable table;
    final Grammar grammar;
    final Explainer explainer;
    final Cancellation cancellation;
    /** The steps by which the search for an inlining succeeded. */
    List<String> inliningTrail = List.of();

    private int budget = STATES_TO_BUILD;

    Task(Source source, Model model, Explainer explainer, Cancellation cancellation) {
        this.source = source;
        this.model = model;
        this.table = model.table();
        this.grammar = model.grammar();
        this.explainer = explainer;
        this.cancellation = cancellation;
    }

    /** Null if it is too large. */
    @Nullable
    ParseTable tableOf(Source changed) {
        budget -= Math.max(table.stateCount(), MIN_TRIAL_COST);
        try {
            return Tables.build(changed.map().specification(), model.tables(), cancellation)
                    .generated();
        } catch (TooLargeException tooLarge) {
            return null;
        }
    }

    /** Whether a search may build more tables. The final check of what it found is always allowed. */
    boolean maySearch() {
        cancellation.check();
        return budget > 0;
    }

    List<Verdict> verdicts(ConflictGroup group) {
        return explainer.leadingVerdicts(group, cancellation);
    }

    boolean has(ConflictGroup group, Cause cause) {
        return verdicts(group).stream().anyMatch(verdict -> verdict.cause() == cause);
    }

    /** Whether the conflict's choice was shown to be an ambiguity, in its own state or another. */
    boolean isAmbiguity(Cell conflict) {
        return model.groups().stream()
                .anyMatch(group ->
                        group.cells().get(0).actions().equals(conflict.actions()) && has(group, Cause.AMBIGUOUS));
    }

    /** Whether a rule that ends with an operand meets a token that continues one. */
    boolean isOperatorConflict(Cell conflict) {
        return isShape(conflict, Shape.OPERATORS) || isShape(conflict, Shape.OPERATORS_IN_NONTERMINAL);
    }

    boolean isShape(Cell conflict, String name) {
        return Shape.recognise(Situation.of(table, explainer, conflict), List.of())
                .filter(shape -> shape.name().equals(name))
                .isPresent();
    }

    boolean isGlr() {
        return table.specification().options().glr();
    }

    boolean isWritten(int rule) {
        return source.isWritten(rule) && !grammar.isMidRuleAction(grammar.lhs(rule));
    }
}

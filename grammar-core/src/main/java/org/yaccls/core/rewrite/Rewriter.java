package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.explain.Verdict;
import org.yaccls.core.explain.WrongDecision;
import org.yaccls.core.grammar.Sentence;
import org.yaccls.core.support.Cancellation;

/**
 * Finds the rewrites of a grammar. What it learns about a group of conflicts stays valid for as long as the tables do,
 * so after an edit to an action or a comment it only writes its fixes anew.
 */
public final class Rewriter {
    private static final int MAX_RECIPES = 1_000;

    private final Explainer explainer;
    private final Map<Integer, List<Checker.Outcome>> checked = new ConcurrentHashMap<>();

    private final Map<Integer, List<Checker.Outcome>> rechecked = new ConcurrentHashMap<>();
    private final Map<Recipe.Conflict, Recipe> recipes = new ConcurrentHashMap<>();

    public Rewriter(Explainer explainer) {
        this.explainer = explainer;
    }

    /** A rewriter for the tables after an edit. It keeps the fixes of unchanged conflicts, and only checks them again. */
    public Rewriter after(Explainer edited) {
        Rewriter next = new Rewriter(edited);
        if (recipes.size() < MAX_RECIPES) {
            next.recipes.putAll(recipes);
        }
        return next;
    }

    public Explainer explainer() {
        return explainer;
    }

    /**
     * The fixes for a group, least invasive first. A rewrite that makes valid input parse without lowering the count is
     * among them, with {@link Rewrite#removed} at most 0.
     */
    public List<Rewrite> fixes(Source source, Model model, ConflictGroup group, Cancellation cancellation) {
        Task task = new Task(source, model, explainer, cancellation);
        List<Checker.Outcome> kept = checked.containsKey(group.rank()) ? null : kept(task, group);
        return write(task, kept != null ? kept : prepared(() -> source, model, group, cancellation));
    }

    /** Null if the conflict is new, or a fix that it had no longer passes. */
    private @Nullable List<Checker.Outcome> kept(Task task, ConflictGroup group) {
        List<Checker.Outcome> outcomes = rechecked.get(group.rank());
        Recipe recipe = recipes.get(Recipe.Conflict.of(task.grammar, group));
        if (outcomes != null || recipe == null || recipe.titles().isEmpty()) {
            return outcomes;
        }
        outcomes = find(task, group, recipe);
        if (outcomes.size() < recipe.titles().size()) {
            return null;
        }
        rechecked.put(group.rank(), outcomes);
        return outcomes;
    }

    /** Does the slow part of {@link #fixes} ahead of time, and also finds what an edit has made possible. */
    public void prepare(Supplier<Source> source, Model model, ConflictGroup group, Cancellation cancellation) {
        prepared(source, model, group, cancellation);
    }

    private List<Checker.Outcome> prepared(
            Supplier<Source> source, Model model, ConflictGroup group, Cancellation cancellation) {
        List<Checker.Outcome> outcomes = checked.get(group.rank());
        if (outcomes == null) {
            Task task = new Task(source.get(), model, explainer, cancellation);
            outcomes = find(task, group, null);
            recipes.put(
                    Recipe.Conflict.of(task.grammar, group),
                    new Recipe(
                            outcomes.stream()
                                    .map(outcome -> outcome.proposal().title())
                                    .toList(),
                            task.inliningTrail));
            checked.put(group.rank(), outcomes);
        }
        return outcomes;
    }

    private static List<Rewrite> write(Task task, List<Checker.Outcome> outcomes) {
        return outcomes.stream()
                .map(new Checker(task)::write)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing((Rewrite rewrite) -> rewrite.refusal() != null)
                        .thenComparing(rewrite -> rewrite.removed() <= 0))
                .toList();
    }

    /** With a recipe, nothing else is tried. */
    private static List<Checker.Outcome> find(Task task, ConflictGroup group, @Nullable Recipe recipe) {
        if (task.source.reading().dialect().style() == null) {
            return List.of();
        }
        Checker checker = new Checker(task);
        List<Checker.Outcome> found = new ArrayList<>();
        Consumer<List<Proposal>> offerFirst = ways -> first(
                        ways,
                        way -> recipe == null || recipe.titles().contains(way.title())
                                ? checker.checkFix(way, group)
                                : null)
                .ifPresent(found::add);
        Consumer<Proposal> offer = proposal -> offerFirst.accept(List.of(proposal));
        if (task.has(group, Cause.AMBIGUOUS)) {
            DropRedundant.propose(task, group).forEach(offer);
        }
        MergeTwins.propose(task, group).forEach(offer);
        NameAction.propose(task, group).forEach(offer);
        DeclarePrecedence.propose(task, group).forEach(offerFirst);

        List<WrongDecision> wrong = task.verdicts(group).stream()
                .map(Verdict::wrongDecision)
                .filter(Objects::nonNull)
                .toList();
        if (!wrong.isEmpty() || task.has(group, Cause.LALR_ONLY)) {
            List<Cell> cells = task.has(group, Cause.LALR_ONLY)
                    ? group.cells()
                    : wrong.stream().map(WrongDecision::cell).toList();
            for (List<Proposal> ways : List.of(List.of(SwitchToIelr.propose()), SplitStates.propose(task, cells))) {
                first(ways, way -> checker.checkFix(way, group))
                        .or(() -> first(ways, way -> checkRepair(checker, task, way, wrong)))
                        .ifPresent(found::add);
            }
        }
        TurnRecursion.propose(task, group).forEach(offer);
        InlineSearch.propose(task, group, recipe == null ? null : recipe.trail())
                .forEach(offer);
        if (write(task, found).stream().noneMatch(rewrite -> rewrite.removed() > 0 && rewrite.refusal() == null)) {
            // The most invasive and the slowest to find, so it is the last resort.
            offerFirst.accept(InlineForPrecedence.propose(task, group));
        }
        // Inlining that removes an ambiguity only applies precedence that the user has declared already, so it comes
        // first.
        boolean inlineFirst = task.has(group, Cause.AMBIGUOUS);
        found.sort(Comparator.comparing((Checker.Outcome outcome) ->
                        !(inlineFirst && outcome.proposal().kind() == Rewrite.Kind.INLINE))
                .thenComparing(outcome -> outcome.proposal().kind()));
        return found;
    }

    private static Optional<Checker.Outcome> first(
            List<Proposal> ways, Function<Proposal, Checker.@Nullable Outcome> check) {
        return ways.stream().map(check).filter(Objects::nonNull).findFirst();
    }

    /** Passes a proposal that lowers no count, if the inputs that merged states made the parser reject now parse. */
    private static Checker.@Nullable Outcome checkRepair(
            Checker checker, Task task, Proposal way, List<WrongDecision> wrong) {
        List<Sentence> inputs = wrong.stream()
                .filter(one -> one.effect() == WrongDecision.Effect.REJECTS)
                .map(WrongDecision::input)
                .toList();
        Proposal repair = new Proposal(way.kind(), way.title() + ", so that valid input parses", way.steps(), false);
        return inputs.isEmpty()
                ? null
                : checker.check(
                        repair,
                        (comparison, table) -> comparison.removed() <= 0
                                && comparison.unsolved(null).isEmpty()
                                && ParsedSamples.allParse(task.grammar, table, inputs.stream()));
    }

    /** The rewrites for a decision that merged states get wrong although no conflict shows. */
    public List<Rewrite> repairs(Source source, Model model, WrongDecision wrong, Cancellation cancellation) {
        Task task = new Task(source, model, explainer, cancellation);
        Checker.Outcome outcome = source.reading().dialect().style() == null
                ? null
                : checkRepair(new Checker(task), task, SwitchToIelr.propose(), List.of(wrong));
        return write(task, outcome == null ? List.of() : List.of(outcome));
    }
}

package org.yaccls.core.rewrite.proposal;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.automaton.TooLargeException;
import org.yaccls.core.catalogue.Shape;
import org.yaccls.core.catalogue.Situation;
import org.yaccls.core.compare.ParserComparison;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.ActionOutlines;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.GrammarChanges;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.explain.Verdict;
import org.yaccls.core.explain.ambiguity.Witness;
import org.yaccls.core.explain.merging.WrongDecision;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Redundancy;
import org.yaccls.core.grammar.RuleName;
import org.yaccls.core.grammar.Specification;
import org.yaccls.core.rootcause.RootCauses;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Lazy;

/** What the rewrites for one request share: the text, its tables, their causes, and a budget for building more. */
public final class RewriteContext {
    /** Counted in states, so that a large grammar gets few trials and stays quick. */
    private static final int STATES_TO_BUILD = 90_000;

    private static final int MIN_TRIAL_COST = 600;

    /** The text that a proposal gives, and what was noticed in writing it. */
    public record Made(Proposal.Result result, EditWarnings warnings) {}

    private final GrammarSource source;
    private final Tables tables;
    private final ParseTable table;
    private final Grammar grammar;
    private final Supplier<List<ConflictGroup>> groups;
    private final Explainer explainer;
    private final ActionOutlines actionOutlines;
    private final Map<String, String> literals;
    private final Cancellation cancellation;

    /** If not empty, only these rewrites are checked again, and no others are looked for. */
    private List<RewriteId> recheckedIds = List.of();

    private final Lazy<BitSet> usedRules = new Lazy<>();
    private final Map<List<Consumer<GrammarChanges>>, Optional<Made>> made = new HashMap<>();
    private final Budget budget;
    private boolean isFollowUp;

    /** What a search proposes is mostly what it has just tried. */
    private Tables lastTrial;

    public RewriteContext(RewriteRequest request, Explainer explainer, ActionOutlines actionOutlines) {
        this(
                request.source(),
                request.model().tables(),
                request.model()::groups,
                explainer,
                actionOutlines,
                request.literals(),
                request.cancellation(),
                new Budget(STATES_TO_BUILD, request.cancellation()));
    }

    private RewriteContext(
            GrammarSource source,
            Tables tables,
            Supplier<List<ConflictGroup>> groups,
            Explainer explainer,
            ActionOutlines actionOutlines,
            Map<String, String> literals,
            Cancellation cancellation,
            Budget budget) {
        this.source = source;
        this.tables = tables;
        this.lastTrial = tables;
        this.table = tables.generated();
        this.grammar = table.grammar();
        this.groups = groups;
        this.explainer = explainer;
        this.actionOutlines = actionOutlines;
        this.literals = literals;
        this.cancellation = cancellation;
        this.budget = budget;
    }

    /** Makes a new context check again only these rewrites, which passed before an edit. */
    public RewriteContext rechecking(List<RewriteId> ids) {
        recheckedIds = ids;
        return this;
    }

    public GrammarSource source() {
        return source;
    }

    public ParseTable table() {
        return table;
    }

    public Grammar grammar() {
        return grammar;
    }

    public List<ConflictGroup> groups() {
        return groups.get();
    }

    public Explainer explainer() {
        return explainer;
    }

    public ActionOutlines actionOutlines() {
        return actionOutlines;
    }

    public Map<String, String> literals() {
        return literals;
    }

    public Cancellation cancellation() {
        return cancellation;
    }

    public List<RewriteId> recheckedIds() {
        return recheckedIds;
    }

    public boolean isRecheck() {
        return !recheckedIds.isEmpty();
    }

    /** Makes the proposal on this text, once. Null if it cannot be written. */
    public @Nullable Made make(Proposal proposal) {
        return made.computeIfAbsent(proposal.steps(), steps -> {
                    EditWarnings warnings = new EditWarnings();
                    return Optional.ofNullable(proposal.apply(source, warnings))
                            .map(result -> new Made(result, warnings));
                })
                .orElse(null);
    }

    /** The context of the proposal's result. Null if it cannot be written, or its tables are too large. */
    public @Nullable RewriteContext after(Proposal proposal) {
        Made result = make(proposal);
        return result == null ? null : after(result.result().source());
    }

    /** The context of a changed text, with what is left of the budget. Null if its tables are too large. */
    public @Nullable RewriteContext after(GrammarSource changed) {
        boolean isLikeLastTrial =
                lastTrial.lalr().grammar().itemCount() == changed.grammar().itemCount();
        Tables built = build(changed.map().specification(), isLikeLastTrial ? lastTrial : tables);
        if (built == null) {
            return null;
        }
        RewriteContext next = new RewriteContext(
                changed,
                built,
                Lazy.of(() -> ConflictGroup.allOf(built.generated())),
                explainer.of(built),
                actionOutlines,
                literals,
                cancellation,
                budget);
        next.isFollowUp = true;
        return next;
    }

    /**
     * The tables of rules that a search tries, with no text behind them. Null if they are too large.
     *
     * @param before those from before the step that gave the rules
     */
    public @Nullable Tables trialTables(Specification rules, Tables before) {
        Tables built = build(rules, before);
        if (built != null) {
            lastTrial = built;
        }
        return built;
    }

    public Tables tables() {
        return tables;
    }

    private @Nullable Tables build(Specification specification, Tables similar) {
        budget.spend(Math.max(table.stateCount(), MIN_TRIAL_COST));
        try {
            return Tables.build(specification, similar, cancellation);
        } catch (TooLargeException tooLarge) {
            return null;
        }
    }

    /** Whether its text is the result of a step, and not the user's. */
    public boolean isFollowUp() {
        return isFollowUp;
    }

    /** Whether a search may build more tables. The final check of what it found is always allowed. */
    public boolean maySearch() {
        cancellation.check();
        return !budget.isSpent();
    }

    public ParserComparison.ComparedParser comparedParser() {
        return new ParserComparison.ComparedParser(source.map(), explainer);
    }

    /** Whether the grammar has a token that the generator's report calls {@code name}. */
    public boolean hasToken(String name) {
        return source.map().symbols().stream()
                .anyMatch(symbol -> symbol.reportName().equals(name));
    }

    /** Whether a difference shows on real input. No lexer returns a token that a rewrite has made up. */
    public boolean canOccur(Difference difference) {
        return difference.tokens().stream().allMatch(this::hasToken);
    }

    public RootCauses rootCauses() {
        return explainer.rootCauses(groups());
    }

    public RuleName ruleName(int rule) {
        return RuleName.allOf(grammar).get(rule);
    }

    public List<Verdict> verdicts(ConflictGroup group) {
        return explainer.leadingVerdicts(group, cancellation);
    }

    public List<Witness> witnesses(ConflictGroup group) {
        return verdicts(group).stream()
                .map(Verdict::witness)
                .filter(Objects::nonNull)
                .toList();
    }

    public Redundancy redundancy(int rule) {
        return new Redundancy(grammar, explainer.recursion(), explainer.expansions(), rule);
    }

    /** Whether the parser ever reduces the rule. */
    public boolean isUsed(int rule) {
        return usedRules.get(table::reducedRules).get(rule);
    }

    public boolean hasCause(ConflictGroup group, Cause cause) {
        return verdicts(group).stream().anyMatch(verdict -> verdict.cause() == cause);
    }

    /** Where merged states make the parser choose wrongly in the group's conflicts. */
    public List<WrongDecision> wrongDecisions(ConflictGroup group) {
        return verdicts(group).stream()
                .map(Verdict::wrongDecision)
                .filter(Objects::nonNull)
                .toList();
    }

    /** The group's cells in which merged states cause the conflict, or a wrong choice. */
    public List<Cell> mergedCells(ConflictGroup group) {
        return hasCause(group, Cause.LALR_ONLY)
                ? group.cells()
                : wrongDecisions(group).stream().map(WrongDecision::cell).toList();
    }

    public boolean isShape(Cell conflict, String name) {
        return Shape.recognise(Situation.of(table, explainer, conflict), List.of())
                .filter(shape -> shape.name().equals(name))
                .isPresent();
    }

    /** The nonterminals that the parser could end at the group's first conflict, and those that it is in the middle of there. */
    public Set<Integer> nonterminalsAt(ConflictGroup group) {
        Set<Integer> nonterminals = new LinkedHashSet<>();
        group.rules().forEach(rule -> nonterminals.add(grammar.lhs(rule)));
        for (int item : table.automaton().kernel(group.cells().get(0).state())) {
            nonterminals.add(grammar.lhs(grammar.rule(item)));
        }
        nonterminals.remove(grammar.accept());
        return nonterminals;
    }

    public boolean isGlr() {
        return table.specification().options().glr();
    }

    public boolean isWritten(int rule) {
        return source.isWritten(rule) && !grammar.isMidRuleAction(grammar.lhs(rule));
    }
}

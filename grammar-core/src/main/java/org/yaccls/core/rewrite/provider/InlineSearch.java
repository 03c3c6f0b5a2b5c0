package org.yaccls.core.rewrite.provider;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.compare.ParserComparison.Guarantee;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.RuleName;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.rewrite.proposal.ConflictChange;
import org.yaccls.core.rewrite.proposal.Proposal;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.rewrite.proposal.RewriteContext;
import org.yaccls.core.rewrite.proposal.RewriteId;

/**
 * A best-first search for a short run of {@link InlineStep}s that leaves nothing of a conflict. It makes each step on the rules
 * alone, builds their tables, and goes on with the rules of the first conflict that is new or left over.
 *
 * <p>The id of the result names its steps. So a recheck after an edit follows that one path, and does not search.
 */
final class InlineSearch {
    private static final String METHOD = "search";
    private static final int MAX_STEPS = 8;
    private static final int MAX_NEW_RULES = 48;

    /** Inlining removes no ambiguity. So where nothing shows that a conflict is none, a long search seldom pays. */
    private static final int MAX_TRIALS_IF_UNDECIDED = 5;

    /** In a large grammar, a search that fails must not use up the budget that it shares with the other rewrites. */
    private static final int MAX_STATES_TO_BUILD = 60_000;

    /** Steps already made weigh less than work that is left, so that a promising run is followed to its end. */
    private static final double WEIGHT_OF_MADE_STEPS = 0.5;

    private static final double COST_OF_RULE_IN_CONFLICT = 2;
    private static final double COST_OF_REPEATED_CONFLICTS = 1_000;

    /** Steps in order, each with a name that outlasts an edit elsewhere in the grammar. */
    private record StepPath(List<InlineStep> steps, List<String> names) {
        static final StepPath EMPTY = new StepPath(List.of(), List.of());

        StepPath plus(InlineStep step, String name) {
            return new StepPath(
                    Stream.concat(steps.stream(), Stream.of(step)).toList(),
                    Stream.concat(names.stream(), Stream.of(name)).toList());
        }

        InlineStep last() {
            return steps.get(steps.size() - 1);
        }
    }

    /**
     * A path whose last step is yet to be made.
     *
     * @param source the rules before that step
     * @param tables theirs
     * @param serial breaks ties, so that results repeat
     */
    private record Attempt(SourceMap source, Tables tables, StepPath path, double cost, int serial) {}

    private final RewriteContext context;
    private final ConflictGroup group;

    /** In a recheck, the names of the steps by which the earlier search succeeded; empty if it failed. */
    private final List<String> knownPath;

    private final PriorityQueue<Attempt> attempts =
            new PriorityQueue<>(Comparator.comparingDouble(Attempt::cost).thenComparingInt(Attempt::serial));
    private final Set<Grammar> seen = new HashSet<>();

    /** What each trial has left: the tokens of each choice. */
    private final Set<Map<List<RuleName>, BitSet>> seenConflicts = new HashSet<>();

    private int nextSerial;

    private InlineSearch(RewriteContext context, ConflictGroup group) {
        this.context = context;
        this.group = group;
        knownPath = context.recheckedIds().stream()
                .filter(id -> id.method().equals(METHOD))
                .findFirst()
                .map(RewriteId::subjects)
                .orElse(List.of());
    }

    /** Empty if there is no such run within the limits and the context's budget. */
    static Optional<Proposal> find(RewriteContext context, ConflictGroup group) {
        return new InlineSearch(context, group).run();
    }

    static boolean growsTooMuch(RewriteContext context, SourceMap result) {
        return result.specification().grammar().ruleCount() > context.grammar().ruleCount() + MAX_NEW_RULES;
    }

    private Optional<Proposal> run() {
        addAttempts(context.source().map(), context.tables(), group.cells(), StepPath.EMPTY, 0);
        int maxTrials = mayBeAmbiguous() ? MAX_TRIALS_IF_UNDECIDED : trialsBySize();
        while (!attempts.isEmpty() && seen.size() < maxTrials && context.maySearch()) {
            Attempt attempt = attempts.remove();
            StepPath path = attempt.path;
            SourceMap result = path.last().tryOn(attempt.source);
            Tables tables = tablesOf(result, attempt.tables);
            if (tables == null) {
                continue;
            }
            ParseTable table = tables.generated();
            ConflictChange change = new ConflictChange(context.table(), table);
            List<Cell> unsolved = change.newOrLeftOf(group);
            if (unsolved.isEmpty() && change.removed() > 0) {
                RewriteId id = new RewriteId(Rewrite.Kind.INLINE, METHOD, path.names);
                Proposal proposal = InlineStep.proposal(id, Guarantee.SAME_TREES, path.steps);
                if (context.make(proposal) != null) {
                    return Optional.of(proposal);
                }
            }
            if (!unsolved.isEmpty() && path.steps.size() < MAX_STEPS) {
                goOn(result, tables, unsolved, path);
            }
        }
        return Optional.empty();
    }

    /**
     * No step removes a conflict between the shift and a mid-rule action. And the two ways to inline a rule often leave the
     * same conflicts, and then lead to the same end. So the later one waits until all else has been tried.
     */
    private void goOn(SourceMap source, Tables tables, List<Cell> unsolved, StepPath path) {
        Map<List<RuleName>, BitSet> left = tokensByChoice(tables.generated().grammar(), unsolved);
        boolean isHopeless = left.keySet().stream()
                .anyMatch(rules -> rules.stream().allMatch(rule -> rule.equals(RuleName.SHIFT) || rule.isAction()));
        if (!isHopeless) {
            addAttempts(source, tables, unsolved, path, seenConflicts.add(left) ? 0 : COST_OF_REPEATED_CONFLICTS);
        }
    }

    private static Map<List<RuleName>, BitSet> tokensByChoice(Grammar grammar, List<Cell> unsolved) {
        List<RuleName> names = RuleName.allOf(grammar);
        Map<List<Action>, BitSet> tokensByActions = new HashMap<>();
        unsolved.forEach(cell -> tokensByActions
                .computeIfAbsent(cell.actions(), key -> new BitSet())
                .set(cell.token()));
        Map<List<RuleName>, BitSet> left = new HashMap<>();
        tokensByActions.forEach((actions, tokens) -> left.put(
                actions.stream()
                        .map(action -> action.isShift() ? RuleName.SHIFT : names.get(action.rule()))
                        .toList(),
                tokens));
        return left;
    }

    private int trialsBySize() {
        return 1 + MAX_STATES_TO_BUILD / context.table().stateCount();
    }

    private boolean mayBeAmbiguous() {
        return context.verdicts(group).stream()
                .allMatch(verdict -> verdict.cause() == Cause.UNDECIDED && !verdict.isUnambiguous());
    }

    /** Null for a grammar that is too large or has been tried. */
    private @Nullable Tables tablesOf(SourceMap rules, Tables before) {
        if (growsTooMuch(context, rules) || !seen.add(rules.specification().grammar())) {
            return null;
        }
        return context.trialTables(rules.specification(), before);
    }

    private void addAttempts(SourceMap source, Tables tables, List<Cell> unsolved, StepPath made, double extraCost) {
        ParseTable table = tables.generated();
        Grammar grammar = table.grammar();
        InlineOptions finder = new InlineOptions(source, table);
        long rulesInConflict = unsolved.stream()
                .map(Cell::actions)
                .distinct()
                .flatMap(List::stream)
                .filter(action -> !action.isShift())
                .distinct()
                .count();
        double madeCost = made.steps.stream().mapToDouble(InlineStep::cost).sum();
        for (int rule : unsolved.get(0).reducedRules()) {
            if (grammar.isMidRuleAction(grammar.lhs(rule))) {
                continue;
            }
            List<InlineStep> options = finder.against(unsolved, rule);
            for (int option = 0; option < options.size(); option++) {
                InlineStep step = options.get(option);
                String name = stepName(grammar, rule, option);
                if (mayTake(name, made.steps.size())) {
                    double cost =
                            WEIGHT_OF_MADE_STEPS * madeCost + step.cost() + COST_OF_RULE_IN_CONFLICT * rulesInConflict;
                    attempts.add(new Attempt(source, tables, made.plus(step, name), cost + extraCost, nextSerial++));
                }
            }
        }
    }

    /** Such as "type 0 1": the second option for the first alternative of {@code type}. */
    private static String stepName(Grammar grammar, int rule, int option) {
        InlineStep.Place place = InlineStep.Place.of(grammar, rule);
        return place.nonterminal() + " " + place.index() + " " + option;
    }

    private boolean mayTake(String stepName, int depth) {
        return !context.isRecheck()
                || (depth < knownPath.size() && knownPath.get(depth).equals(stepName));
    }
}

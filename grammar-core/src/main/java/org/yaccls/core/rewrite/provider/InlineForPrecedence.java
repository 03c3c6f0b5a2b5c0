package org.yaccls.core.rewrite.provider;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.compare.ParserComparison.Guarantee;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.Cause;
import org.yaccls.core.generator.Arbiter.Ruling;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.RuleName;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.precedence.PrecedenceGoals;
import org.yaccls.core.rewrite.proposal.ConflictChange;
import org.yaccls.core.rewrite.proposal.Proposal;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.rewrite.proposal.RewriteContext;
import org.yaccls.core.rewrite.proposal.RewriteId;
import org.yaccls.core.rewrite.proposal.RewriteProvider;
import org.yaccls.core.rewrite.proposal.Ways;

/**
 * Precedence cannot choose between two reductions. Where one of them only starts a longer rule, a few steps of inlining
 * make it a shift, and precedence can then keep the reading that the parser takes now.
 *
 * <pre>
 * ty: ty "->" ty | args NAME | VAR ;   →   ty: ty "->" ty %prec ABOVE_NAME | ty NAME | '(' ')' NAME | VAR ;
 * args: ty | '(' ')' ;
 * </pre>
 */
final class InlineForPrecedence implements RewriteProvider {
    private static final int MAX_STEPS = 3;

    /** It is the most invasive, and the slowest to find. */
    @Override
    public boolean isLastResort() {
        return true;
    }

    /** A GLR parser needs both readings, so it gets no such fix. */
    @Override
    public List<Ways> fixes(RewriteContext context, ConflictGroup group) {
        boolean isBetweenTwoRules = !group.hasShift()
                && group.rules().size() == 2
                && group.rules().stream().allMatch(context::isWritten);
        if (context.isGlr() || !isBetweenTwoRules || !context.hasCause(group, Cause.AMBIGUOUS)) {
            return List.of();
        }
        SourceMap source = context.source().map();
        InlineOptions options = new InlineOptions(source, context.table());
        Grammar grammar = context.grammar();
        int winner = group.rules().get(0);
        int loser = group.rules().get(1);
        List<Proposal> proposals = new ArrayList<>();

        List<InlineStep> ofWinner = options.against(group.cells(), winner);
        new RuleSearch(context, group, winner, loser, proposals).tryEach(source, context.tables(), ofWinner, List.of());

        List<InlineStep> ofLoser = new ArrayList<>();
        if (Arrays.equals(grammar.rhs(loser), grammar.rhs(winner))) {
            // The winner's own nonterminal needs no copy of what it has.
            options.distribution(loser, grammar.name(grammar.lhs(winner))).ifPresent(ofLoser::add);
        }
        ofLoser.addAll(options.against(group.cells(), loser));
        new RuleSearch(context, group, loser, winner, proposals).tryEach(source, context.tables(), ofLoser, List.of());
        return List.of(new Ways(proposals));
    }

    /** A depth-first search that inlines one of the two rules, keeps the other, and adds what it finds to the proposals. */
    private record RuleSearch(
            RewriteContext context, ConflictGroup group, int inlinedRule, int keptRule, List<Proposal> proposals) {
        void tryEach(SourceMap source, Tables before, List<InlineStep> options, List<InlineStep> made) {
            for (InlineStep step : options) {
                SourceMap result = context.maySearch() ? step.tryOn(source) : null;
                if (result == null || InlineSearch.growsTooMuch(context, result)) {
                    continue;
                }
                Tables tables = context.trialTables(result.specification(), before);
                if (tables != null) {
                    goOnFrom(
                            result,
                            tables,
                            Stream.concat(made.stream(), Stream.of(step)).toList());
                }
            }
        }

        private void goOnFrom(SourceMap source, Tables tables, List<InlineStep> made) {
            ParseTable table = tables.generated();
            List<Cell> unsolved = new ConflictChange(context.table(), table).newOrLeftOf(group);
            List<Cell> reduceReduce =
                    unsolved.stream().filter(cell -> !cell.hasShift()).toList();
            if (reduceReduce.isEmpty()) {
                addProposals(unsolved.isEmpty() ? Rewrite.Kind.INLINE : Rewrite.Kind.PRECEDENCE, made);
            } else if (made.size() < MAX_STEPS) {
                for (int rule : reduceReduce.get(0).reducedRules()) {
                    RuleName name = RuleName.allOf(table.grammar()).get(rule);
                    if (!name.equals(context.ruleName(keptRule)) && !name.isAction()) {
                        tryEach(source, tables, new InlineOptions(source, table).against(reduceReduce, rule), made);
                        return;
                    }
                }
            }
        }

        /** Only shift/reduce conflicts are left. Precedence is to decide each as the parser decided the old conflict. */
        private void addProposals(Rewrite.Kind kind, List<InlineStep> made) {
            RewriteId id = RewriteId.of(kind, "inline, then rank", InlineStep.nonterminals(made));
            Proposal inlining =
                    InlineStep.proposal(id, Guarantee.SAME_LANGUAGE, made).withChoice(Proposal.Choice.READING);
            RewriteContext after = context.after(inlining);
            if (after == null) {
                return;
            }
            ConflictChange change = new ConflictChange(context.table(), after.table());
            PrecedenceGoals asNow = new PrecedenceGoals();
            PrecedenceGoals alwaysShift = new PrecedenceGoals();
            for (Cell cell : change.newOrLeftOf(group)) {
                for (int rule : cell.reducedRules()) {
                    asNow.decide(rule, cell.token(), rulingAsNow(after, rule));
                    alwaysShift.decide(rule, cell.token(), Ruling.SHIFT);
                }
            }
            // The declared levels may already settle a new shift/reduce choice, and not as the parser does now.
            for (Cell cell : change.shiftsAgainst(keptRule, group.tokens())) {
                int rule = cell.offered().get(1).rule();
                if (after.table().precedences().between(rule, cell.token()) != rulingAsNow(after, rule)) {
                    asNow.decide(rule, cell.token(), rulingAsNow(after, rule));
                }
            }
            // The present decisions come from the order of the rules, and there may be no levels that agree with it.
            List<Proposal> keeping = withPrecedence(inlining, after, asNow);
            proposals.addAll(keeping.isEmpty() ? withPrecedence(inlining, after, alwaysShift) : keeping);
        }

        private static List<Proposal> withPrecedence(Proposal inlining, RewriteContext after, PrecedenceGoals goals) {
            if (goals.decisions().isEmpty()) {
                return List.of(inlining);
            }
            return PrecedenceProposals.of(after, goals, inlining.id()).stream()
                    .map(inlining::then)
                    .toList();
        }

        /** The inlined rule has become the shift, and of two reductions the earlier rule won. */
        private Ruling rulingAsNow(RewriteContext after, int rule) {
            return oldNumber(after.ruleName(rule)) > inlinedRule ? Ruling.SHIFT : Ruling.REDUCE;
        }

        /** A rule that inlining made counts as the first old rule of its nonterminal. */
        private int oldNumber(RuleName rule) {
            List<RuleName> oldRules = RuleName.allOf(context.grammar());
            if (oldRules.contains(rule)) {
                return oldRules.indexOf(rule);
            }
            return oldRules.stream().map(RuleName::lhs).toList().indexOf(rule.lhs());
        }
    }
}

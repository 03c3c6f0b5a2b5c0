package org.yaccls.core.rewrite.check;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.compare.ParserComparison;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.compare.result.ParserEffect;
import org.yaccls.core.compare.search.ErrorHandlingComparison;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.AlternativeOrigins;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.rewrite.proposal.ConflictChange;
import org.yaccls.core.rewrite.proposal.Proposal;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.rewrite.proposal.RewriteContext;
import org.yaccls.core.syntax.definition.Definition;

/** The one check for every rewrite: make it, read the text again, build its tables, and compare the two parsers. */
public final class Checker {
    private final RewriteContext context;

    public Checker(RewriteContext context) {
        this.context = context;
    }

    /** Null if the result has an error, a new conflict, or not fewer conflicts than now. */
    public @Nullable CheckedProposal checkFix(Proposal proposal) {
        return check(
                proposal,
                change -> change.removed() > 0 && change.newConflicts().isEmpty());
    }

    /** Passes a proposal that lowers no count, if it makes input parse that merged states made the parser reject. */
    public @Nullable CheckedProposal checkRepair(Proposal proposal) {
        CheckedProposal checked = check(
                proposal,
                change -> change.removed() <= 0 && change.newConflicts().isEmpty());
        if (checked == null) {
            return null;
        }
        boolean repairs = checked.effect()
                .example(Difference.Kind.NOW_ACCEPTED)
                .filter(context::canOccur)
                .isPresent();
        return repairs ? checked : null;
    }

    /** Null only if the result has an error. It may have any conflicts. */
    public @Nullable CheckedProposal checkAny(Proposal proposal) {
        return check(proposal, change -> true);
    }

    private @Nullable CheckedProposal check(Proposal proposal, Predicate<ConflictChange> isAcceptable) {
        RewriteContext.Made made = context.make(proposal);
        if (made == null || !keepsTokenNumbers(made.result().source())) {
            return null;
        }
        Proposal.Result result = made.result();
        RewriteContext after = context.after(result.source());
        if (after == null) {
            return null;
        }
        ConflictChange change = new ConflictChange(context.table(), after.table());
        if (!isAcceptable.test(change) || !proposal.goal().test(after.table())) {
            return null;
        }

        CodeFacts code = CodeFacts.of(context, result);
        ParserComparison comparison =
                new ParserComparison(context.comparedParser(), after.comparedParser(), context.cancellation());
        ParserEffect effect = comparison.effect(code.actions(), proposal.guarantee(), ParserComparison.Effort.QUICK);
        boolean changesOnlyPrecedence = proposal.id().kind() == Rewrite.Kind.PRECEDENCE
                && after.grammar().ruleCount() == context.grammar().ruleCount();
        int killed = killedAlternatives(after, result.origins());
        // A fix that has a warning is not safe anyway, and its title tells of no other.
        boolean mayBeSafe =
                effect.keepsAcceptedInput() && killed == 0 && proposal.notes().isEmpty();
        return new CheckedProposal(
                proposal,
                context.source().text(),
                result.source().map().specification(),
                code,
                Acceptance.Counts.of(after.table()),
                change.removed(),
                change.relieved(context.groups()),
                changesOnlyPrecedence ? change.decisions() : List.of(),
                killed,
                effect,
                mayBeSafe ? compareOnFaultyInput(comparison, code) : ErrorHandlingComparison.Finding.UNKNOWN);
    }

    private static ErrorHandlingComparison.Finding compareOnFaultyInput(ParserComparison comparison, CodeFacts code) {
        return code.defaults().stream()
                .sorted()
                .map(defaults -> comparison.compareErrorHandling(code.observable(), code.cleanup(), defaults))
                .filter(finding -> finding != ErrorHandlingComparison.Finding.NONE)
                .findFirst()
                .orElse(ErrorHandlingComparison.Finding.NONE);
    }

    /** Counts the alternatives that the new parser never reduces, although the old one used what they were made of. */
    private int killedAlternatives(RewriteContext after, AlternativeOrigins origins) {
        BitSet usedBefore = new BitSet();
        usedRules(context).stream()
                .map(context.source()::indexOfAlternative)
                .filter(index -> index >= 0)
                .forEach(usedBefore::set);
        BitSet usedNow = usedRules(after);
        int killed = 0;
        for (int rule = 0; rule < after.grammar().ruleCount(); rule++) {
            int alternative = after.source().indexOfAlternative(rule);
            if (alternative < 0 || usedNow.get(rule)) {
                continue;
            }
            int origin = origins.origins().get(alternative);
            if (origin == AlternativeOrigins.NEW || usedBefore.get(origin)) {
                killed++;
            }
        }
        return killed;
    }

    /** The parser never gets past a mid-rule action that it never runs, whatever the later states would reduce. */
    private static BitSet usedRules(RewriteContext version) {
        Grammar grammar = version.grammar();
        BitSet used = version.table().reducedRules();
        for (int item = 0; item < grammar.itemCount(); item++) {
            int symbol = grammar.symbolAfterDot(item);
            if (grammar.isNonterminal(symbol)
                    && grammar.isMidRuleAction(symbol)
                    && !used.get(grammar.rulesOf(symbol)[0])) {
                used.clear(grammar.rule(item));
            }
        }
        return used;
    }

    /** A lexer may have been compiled with the numbers of named tokens, which follow from their order. */
    private boolean keepsTokenNumbers(GrammarSource result) {
        if (!context.source().style().keepsTokenNumbers()) {
            return true;
        }
        List<String> before = numberedTokens(context.source());
        List<String> after = numberedTokens(result);
        if (after.size() < before.size()) {
            return false;
        }
        for (int index = 0; index < before.size(); index++) {
            // No lexer can name a token that is only a string.
            boolean hasName = !before.get(index).startsWith("\"");
            if (hasName && !before.get(index).equals(after.get(index))) {
                return false;
            }
        }
        return true;
    }

    /** All tokens but the character literals, whose number is their character's. */
    private static List<String> numberedTokens(GrammarSource source) {
        return source.definition().symbols().stream()
                .filter(symbol ->
                        symbol.role().isToken() && !symbol.identifier().startsWith("'"))
                .map(Definition.SymbolEntry::identifier)
                .toList();
    }
}

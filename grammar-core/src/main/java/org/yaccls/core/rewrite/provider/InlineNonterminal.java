package org.yaccls.core.rewrite.provider;

import java.util.Arrays;
import java.util.List;
import org.yaccls.core.compare.ParserComparison.Guarantee;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.rewrite.proposal.Proposal;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.rewrite.proposal.RewriteId;
import org.yaccls.core.rewrite.proposal.RewriteProvider;
import org.yaccls.core.rewrite.proposal.Selection;

/**
 * Puts every alternative of a nonterminal that does not use itself in the place of each of its uses.
 *
 * <pre>
 * s: sign N ;  sign: %empty | '-' ;   →   s: N | '-' N ;
 * </pre>
 */
final class InlineNonterminal implements RewriteProvider {
    @Override
    public List<Proposal> refactorings(Selection selection) {
        GrammarSource source = selection.source();
        Grammar grammar = source.grammar();
        return selection.symbols().stream()
                .filter(symbol ->
                        grammar.isNonterminal(symbol) && !source.grammar().isStartSymbol(symbol))
                .filter(symbol -> !usesItself(grammar, symbol))
                .map(grammar::name)
                .map(name -> Proposal.of(
                        RewriteId.of(Rewrite.Kind.INLINE, "everywhere", name),
                        "Inline " + name,
                        Guarantee.SAME_TREES,
                        Inlining.everywhere(name)))
                .toList();
    }

    @Override
    public int alternativesWrittenBy(Proposal refactoring, GrammarSource source) {
        Grammar grammar = source.grammar();
        int nonterminal = grammar.symbolNamed(refactoring.id().subjects().get(0));
        int uses = 0;
        for (int item = 0; item < grammar.itemCount(); item++) {
            uses += grammar.symbolAfterDot(item) == nonterminal ? 1 : 0;
        }
        return uses * grammar.rulesOf(nonterminal).length;
    }

    private static boolean usesItself(Grammar grammar, int nonterminal) {
        return Arrays.stream(grammar.rulesOf(nonterminal))
                .flatMap(rule -> Arrays.stream(grammar.rhs(rule)))
                .anyMatch(symbol -> symbol == nonterminal);
    }
}

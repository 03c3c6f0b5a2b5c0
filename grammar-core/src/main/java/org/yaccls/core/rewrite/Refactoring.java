package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.Changes;
import org.yaccls.core.edit.Draft;
import org.yaccls.core.edit.Extraction;
import org.yaccls.core.edit.Remarks;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.SyntaxElement;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.syntax.Token;
import org.yaccls.core.text.Span;

/** A rewrite that the user asks for at a place, whether or not a conflict is there. Listing them builds no tables. */
public final class Refactoring {
    private final Source source;
    private final Proposal proposal;

    private Refactoring(Source source, Proposal proposal) {
        this.source = source;
        this.proposal = proposal;
    }

    public static List<Refactoring> at(Source source, Span selection) {
        Grammar grammar = source.grammar();
        List<Proposal> proposals = new ArrayList<>();
        for (int rule = 0;
                rule < grammar.ruleCount() && source.reading().dialect().style() != null;
                rule++) {
            if (!source.isWritten(rule)) {
                continue;
            }
            Alternative alternative = source.alternative(rule);
            boolean isFirstOfBlock = alternative
                    .node()
                    .span()
                    .equals(alternative.block().children().stream()
                            .filter(SyntaxNode.class::isInstance)
                            .findFirst()
                            .orElseThrow()
                            .span());
            if (grammar.isMidRuleAction(grammar.lhs(rule))) {
                if (source.map().rule(rule).span().touches(selection)) {
                    proposals.add(NameAction.propose(rule));
                }
            } else if (alternative.node().span().touches(selection)) {
                inAlternative(source, rule, selection, proposals);
            } else if (isFirstOfBlock
                    && holds(alternative.block().words().get(0).span(), selection)) {
                inline(source, grammar.lhs(rule), proposals);
            }
        }
        return proposals.stream()
                .map(proposal -> new Refactoring(source, proposal))
                .filter(Refactoring::isWritable)
                .toList();
    }

    private static void inAlternative(Source source, int rule, Span selection, List<Proposal> proposals) {
        Grammar grammar = source.grammar();
        Iterator<SyntaxElement> words = source.alternative(rule).node().children().stream()
                .filter(child -> child instanceof Token word
                        ? word.kind().isSymbol()
                        : ((SyntaxNode) child).kind() == SyntaxNode.Kind.GROUP)
                .iterator();
        List<Integer> selected = new ArrayList<>();
        for (int position = 0; position < grammar.length(rule); position++) {
            if (!grammar.isMidRuleAction(grammar.symbolAt(rule, position))) {
                Span word = words.next().span();
                if (holds(word, selection)) {
                    inline(source, grammar.symbolAt(rule, position), proposals);
                }
                if (holds(selection, word)) {
                    selected.add(position);
                }
            }
        }
        if (!selected.isEmpty()
                && holds(source.alternative(rule).node().span(), trimmed(source.text(), selection))
                && selected.get(selected.size() - 1) - selected.get(0) == selected.size() - 1) {
            proposals.add(extract(rule, selected.get(0), selected.size()));
        }
    }

    private static boolean holds(Span outer, Span inner) {
        return outer.start() <= inner.start() && inner.end() <= outer.end();
    }

    private static Span trimmed(String text, Span span) {
        String selected = span.of(text);
        return new Span(
                span.end() - selected.stripLeading().length(),
                span.start() + selected.stripTrailing().length());
    }

    private static void inline(Source source, int symbol, List<Proposal> proposals) {
        Grammar grammar = source.grammar();
        if (grammar.isNonterminal(symbol)
                && !source.isStartSymbol(symbol)
                && Arrays.stream(grammar.rulesOf(symbol))
                        .flatMap(rule -> Arrays.stream(grammar.rhs(rule)))
                        .noneMatch(used -> used == symbol)) {
            proposals.add(Inlining.everywhere(grammar, symbol));
        }
    }

    private static Proposal extract(int rule, int from, int count) {
        return new Proposal(Rewrite.Kind.EXTRACT, "Extract the selection into a nonterminal", changes -> {
            Source source = changes.source();
            Alternative alternative = source.alternative(rule);
            Draft draft = Draft.of(source, alternative);
            String name =
                    source.freshName(source.symbol(alternative.entry().lhs()).name() + "_part", List.of());
            Extraction extracted =
                    Extraction.ofSymbols(draft, draft.rhs().subList(from, from + count), name, changes.remarks());
            changes.replace(alternative, List.of(draft.print()));
            changes.addRuleAfter(alternative, name, extracted);
        });
    }

    private boolean isWritable() {
        try {
            return !preview().title().isEmpty();
        } catch (Source.Unwritable impossible) {
            return false;
        }
    }

    /** Its kind, title and refusal, without reading the result or building tables; the text is the unchanged one. */
    public Rewrite preview() {
        Remarks remarks = new Remarks();
        proposal.steps().get(0).accept(new Changes(source, remarks));
        return new Rewrite(
                proposal.kind(),
                proposal.title() + Checker.notes(0, remarks),
                source.text(),
                0,
                false,
                remarks.refusal());
    }

    /**
     * Makes and checks it. It may add conflicts, which its title then says, but must not change what precedence
     * decides.
     */
    public Rewrite make(Model model, Explainer explainer, Cancellation cancellation) {
        Rewrite preview = preview();
        if (preview.refusal() != null) {
            return preview;
        }
        Task task = new Task(source, model, explainer, cancellation);
        Checker checker = new Checker(task);
        Checker.Outcome outcome = checker.check(
                proposal,
                (comparison, table) -> comparison.keepsDecisions(task::isAmbiguity, task::isOperatorConflict));
        Rewrite rewrite = outcome == null ? null : checker.write(outcome);
        return rewrite != null
                ? rewrite
                : new Rewrite(
                        preview.kind(),
                        preview.title(),
                        source.text(),
                        0,
                        false,
                        "it would change what precedence or %expect says of the grammar");
    }
}

package org.yaccls.core.lint;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.expected.Scope;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.ValueScope;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * Runs every lint on one text, and holds the findings. After an edit, only the rules that it touches are checked again.
 */
public final class Lints {
    /** A new lint is a file of its own, and a line here. The findings in one alternative come in this order. */
    private static final List<Lint> ALL = List.of(
            new ValueReferences(),
            new MisleadingNames(),
            new MovedValues(),
            new LabelUses(),
            new MissingEmpty(),
            new DefaultAction(),
            new UnusedValues(),
            new UselessPrecedence(),
            new GeneratorSpecific());

    /** The findings in an earlier text, and the edit that led from there. */
    public record Earlier(Lints lints, Edit edit) {}

    private final LintContext context;

    /** By the span of the rule, in the order of the text. */
    private final Map<Span, List<Diagnostic>> findingsByRule;

    private final CheckedGrammar grammar;

    private final List<Diagnostic> diagnostics;

    /** Checks a text that has tables. */
    public static Lints of(
            Reading reading,
            Scope scope,
            Predicate<Code> isAskedFor,
            @Nullable Earlier earlier,
            Cancellation cancellation) {
        return new Lints(reading, scope.source(), isAskedFor, earlier, cancellation).with(scope.table());
    }

    /**
     * Checks all that needs no tables.
     *
     * @param isAskedFor which of the diagnostics that are off by default are wanted
     */
    public Lints(
            Reading reading,
            SourceMap source,
            Predicate<Code> isAskedFor,
            @Nullable Earlier earlier,
            Cancellation cancellation) {
        findingsByRule = new LinkedHashMap<>();
        Definition definition = source.definition();
        DeclaredSymbols known = earlier == null ? null : earlier.lints.symbolsIn(reading.dialect());
        Set<String> changed = known == null ? Set.of() : known.changedIn(definition);
        DeclaredSymbols symbols =
                known != null && changed.isEmpty() ? known : new DeclaredSymbols(reading.dialect(), definition);
        context = LintContext.of(reading, definition, symbols, isAskedFor);
        ReusableFindings reusable = earlier != null && earlier.lints.context.differsOnlyInSymbols(context)
                ? ReusableFindings.of(earlier, reading.text())
                : null;
        checkRules(reading, reusable, changed, cancellation);
        List<Diagnostic> found = new ArrayList<>();
        findingsByRule.values().forEach(found::addAll);
        grammar = new CheckedGrammar(context, reading, source);
        for (Lint lint : ALL) {
            lint.checkGrammar(grammar, found);
        }
        diagnostics = withEachNewerFeatureOnce(found);
    }

    private Lints(Lints withoutTable, List<Diagnostic> diagnostics) {
        this.context = withoutTable.context;
        this.findingsByRule = withoutTable.findingsByRule;
        this.grammar = withoutTable.grammar;
        this.diagnostics = diagnostics;
    }

    /** These findings, and those that take the grammar's table. */
    public Lints with(ParseTable table) {
        List<Diagnostic> found = new ArrayList<>(diagnostics);
        for (Lint lint : ALL) {
            lint.checkTable(grammar, table, found);
        }
        return new Lints(this, List.copyOf(found));
    }

    /** One change to the required version mends all uses of a feature, of which there may be hundreds. */
    private static List<Diagnostic> withEachNewerFeatureOnce(List<Diagnostic> found) {
        Set<String> seen = new HashSet<>();
        return found.stream()
                .filter(one -> one.code() != Code.NEWER_FEATURE || seen.add(one.message()))
                .toList();
    }

    /** Those in the rules, in the order of the text, and then those about the whole grammar. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    private @Nullable DeclaredSymbols symbolsIn(Dialect dialect) {
        return context.dialect().equals(dialect) ? context.symbols() : null;
    }

    private void checkRules(
            Reading reading,
            @Nullable ReusableFindings reusable,
            Set<String> changedSymbols,
            Cancellation cancellation) {
        for (SyntaxNode rule : reading.tree().nodes()) {
            if (rule.kind() != SyntaxNode.Kind.RULE) {
                continue;
            }
            List<Diagnostic> found = reusable == null ? null : reusable.inRule(rule.span());
            if (found == null || (!changedSymbols.isEmpty() && mentionsAny(reading, rule, changedSymbols))) {
                cancellation.check();
                found = checkRule(reading, rule);
            }
            findingsByRule.put(rule.span(), found);
        }
    }

    private static boolean mentionsAny(Reading reading, SyntaxNode node, Set<String> spellings) {
        for (SyntaxElement part : node.parts()) {
            if (part instanceof SyntaxNode inner && mentionsAny(reading, inner, spellings)) {
                return true;
            }
            if (part instanceof Token word
                    && !word.kind().isAction()
                    && spellings.contains(reading.dialect().canonical(word.text(reading.text())))) {
                return true;
            }
        }
        return false;
    }

    private List<Diagnostic> checkRule(Reading reading, SyntaxNode rule) {
        List<Diagnostic> found = new ArrayList<>();
        for (SyntaxNode node : rule.nodes()) {
            CheckedAlternative alternative =
                    new CheckedAlternative(context, reading.text(), node, new ValueScope(reading, rule, node));
            for (Lint lint : ALL) {
                lint.checkAlternative(alternative, found);
            }
        }
        for (Lint lint : ALL) {
            lint.checkRule(context, reading.text(), rule, found);
        }
        return found;
    }

    /**
     * The earlier findings, for the rules that an edit left alone.
     *
     * @param edited what the edit touches, in the new text
     * @param growth how far the edit moved the text after it
     */
    private record ReusableFindings(Map<Span, List<Diagnostic>> byEarlierRule, Span edited, int growth) {
        static ReusableFindings of(Earlier earlier, String text) {
            Edit edit = earlier.edit;
            // A fix may take in the comment after a rule, so the edit's whole line counts as touched.
            Span edited = new Span(
                    Lines.startOfLine(text, edit.span().start()), edit.span().end() + edit.growth());
            return new ReusableFindings(earlier.lints.findingsByRule, edited, edit.growth());
        }

        /** Null if the rule must be checked again. */
        @Nullable
        List<Diagnostic> inRule(Span rule) {
            boolean isAfterEdit = rule.start() >= edited.end();
            if (!isAfterEdit) {
                return rule.end() < edited.start() ? byEarlierRule.get(rule) : null;
            }
            List<Diagnostic> known = byEarlierRule.get(rule.shifted(-growth));
            if (known == null || known.isEmpty()) {
                return known;
            }
            return known.stream()
                    .map(found -> found.moved(span -> span.shifted(growth)))
                    .toList();
        }
    }
}

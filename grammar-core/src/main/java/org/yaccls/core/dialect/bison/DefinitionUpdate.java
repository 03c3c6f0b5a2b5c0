package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.syntax.tree.Token.Kind;
import org.yaccls.core.syntax.tree.Word;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** Brings a reading up to date after one edit, if that does not take lowering the whole tree. */
final class DefinitionUpdate {
    private final Reading earlier;
    private final Edit edit;
    private final IncrementalParser.Result result;
    private final String text;

    DefinitionUpdate(Reading earlier, Edit edit, IncrementalParser.Result result) {
        this.earlier = earlier;
        this.edit = edit;
        this.result = result;
        this.text = result.parsed().text();
    }

    /** Null if the whole tree must be lowered. */
    @Nullable
    Reading reading() {
        Definition definition = earlier.definition();
        Definition updated = definition != null && result.isWellFormed() ? updated(definition) : null;
        return updated == null
                ? null
                : earlier.moved(edit, text, result.parsed().tree(), updated);
    }

    private @Nullable Definition updated(Definition definition) {
        if (keepsDefinition(definition)) {
            return definition.moved(edit::move);
        }
        if (earlier.hasErrors()) {
            return null;
        }
        ChangedAlternatives changed = ChangedAlternatives.of(result, edit, earlier.text(), text);
        if (changed == null) {
            return withOtherCount(definition);
        }
        return new AlternativeLowering(earlier, definition, changed, edit, text).lower();
    }

    /** Nearly every fix changes the count of the grammar's {@code %expect}. Null for any other edit. */
    private @Nullable Definition withOtherCount(Definition definition) {
        Expectation.Count count = definition.expectation().shiftReduce();
        if (count == null
                || !edit.text().chars().allMatch(DefinitionUpdate::isDigit)
                || earlier.diagnostics().stream().flatMap(Diagnostic::spans).anyMatch(count.span()::touches)) {
            return null;
        }
        int end = count.span().end();
        int start = end;
        while (isDigit(earlier.text().charAt(start - 1))) {
            start--;
        }
        boolean isInNumber = start <= edit.span().start()
                && edit.span().end() <= end
                && earlier.text().charAt(start - 1) == ' ';
        if (!isInNumber || end + edit.growth() == start) {
            return null;
        }
        Expectation.Count edited = new Expectation.Count(
                Literal.integer(text.substring(start, end + edit.growth())),
                new Span(count.span().start(), end + edit.growth()));
        Definition moved = definition.moved(edit::move);
        Expectation expectation = new Expectation(edited, moved.expectation().reduceReduce());
        return new Definition(moved.symbols(), moved.rules(), moved.options(), expectation, moved.host());
    }

    private static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Whether only comments, layout and code have changed, and no code that decides the name of a mid-rule action. */
    private boolean keepsDefinition(Definition definition) {
        if (wordCount(result.removed()) != wordCount(result.added())) {
            return false;
        }
        List<Object> before = meaningOf(result.removed(), earlier.text(), edit::move);
        return before.equals(meaningOf(result.added(), text, span -> span)) && isClearOfEdit(definition);
    }

    /** A quick test that tells most other edits. */
    private static int wordCount(List<SyntaxElement> window) {
        int count = 0;
        for (SyntaxElement element : window) {
            if (element instanceof SyntaxNode node) {
                count += node.words().size() + wordCount(List.copyOf(node.nodes()));
            }
        }
        return count;
    }

    /**
     * All that the definition takes from some elements, to be compared by {@code equals}: each word with its place, and
     * of code only that it is there.
     */
    private static List<Object> meaningOf(List<SyntaxElement> window, String text, UnaryOperator<Span> move) {
        List<Object> meaning = new ArrayList<>();
        for (SyntaxElement element : window) {
            if (!(element instanceof SyntaxNode node)) {
                continue;
            }
            // After %define, code is the value of the variable.
            boolean codeCounts = text.startsWith("%define", node.span().start());
            for (Token token : node.tokens().toList()) {
                boolean isCode = token.kind() == Kind.CODE || token.kind() == Kind.PROLOGUE;
                if (isCode && !codeCounts) {
                    meaning.add(token.kind());
                } else if (!token.kind().isTrivia()) {
                    meaning.add(new Word(token.text(text), move.apply(token.span())));
                }
            }
            for (SyntaxNode alternative : node.nodes()) {
                if (hasMidRuleAction(alternative)) {
                    meaning.add(alternative.span().of(text));
                }
            }
        }
        return meaning;
    }

    private static boolean hasMidRuleAction(SyntaxNode alternative) {
        List<Token> words = alternative.words();
        for (int i = 0; i < words.size() - 1; i++) {
            if (words.get(i).kind().isAction()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Whether the edit lies outside every place that the definition or a diagnostic records, so that those only move.
     */
    private boolean isClearOfEdit(Definition definition) {
        Span edited = edit.span();
        if (definition.hasSpan(span -> span.start() < edited.end() && edited.start() < span.end())) {
            return false;
        }
        // The place of an empty rule takes in a comment on its line, which the edit may have added.
        Span line = new Span(Lines.startOfLine(earlier.text(), edited.start()), edited.end());
        if (definition.rules().stream()
                .anyMatch(rule -> rule.rhs().isEmpty() && rule.span().touches(line))) {
            return false;
        }
        return earlier.diagnostics().stream().flatMap(Diagnostic::spans).noneMatch(span -> span.touches(edited));
    }
}

package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.text.EditSplitter;
import org.yaccls.core.syntax.reader.Lexer;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.syntax.tree.Token.Kind;
import org.yaccls.core.syntax.tree.Word;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * Reads a text again after an edit. {@link IncrementalParser} parses the surroundings of each changed place, and the
 * tree is then lowered. If the edit changed only comments, layout or code, the earlier definition is kept instead, with
 * its places moved.
 */
final class IncrementalReader {
    /** These are found for a file as a whole. */
    private static final Set<Code> NEEDS_WHOLE_TEXT = EnumSet.of(Code.TEMPLATE, Code.TOO_LARGE);

    private final Reading earlier;
    private final List<Edit> parts;
    private final String text;

    private IncrementalReader(Reading.Earlier earlier, String text) {
        this.earlier = earlier.reading();
        this.parts = earlier.edits();
        this.text = text;
    }

    /** Null if the whole text must be read. */
    static @Nullable Reading of(Reading.Earlier earlier, String text) {
        if (earlier.reading().diagnostics().stream().anyMatch(found -> NEEDS_WHOLE_TEXT.contains(found.code()))) {
            return null;
        }
        return new IncrementalReader(earlier, text).read();
    }

    private @Nullable Reading read() {
        List<Diagnostic> errors = earlier.diagnostics().stream()
                .filter(found -> found.code() == Code.SYNTAX)
                .toList();
        ParsedText parsed = new ParsedText(earlier.text(), earlier.tree(), errors);
        // From the last to the first, so that the offsets of those to come stay right.
        for (int i = parts.size() - 1; i >= 0; i--) {
            String edited = i == 0 ? text : parts.get(i).applyTo(parsed.text());
            IncrementalParser.Result result = IncrementalParser.parse(parsed, parts.get(i), edited);
            if (result == null || Lexer.exceedsLimit(result.parsed().tree())) {
                return null;
            }
            parsed = result.parsed();
            if (parts.size() == 1 && keepsDefinition(parts.get(0), result)) {
                return earlier.moved(parts.get(0), text, parsed.tree());
            }
        }
        List<Diagnostic> diagnostics = new ArrayList<>(parsed.errors());
        Definition definition = new Lowering(text, diagnostics).lower(parsed.tree());
        return Reading.after(new Reading.Earlier(earlier, parts), text, parsed.tree(), diagnostics, definition);
    }

    /** Whether only comments, layout and code have changed, and no code that decides the name of a mid-rule action. */
    private boolean keepsDefinition(Edit edit, IncrementalParser.Result result) {
        Definition definition = earlier.definition();
        if (definition == null || !result.isWellFormed()) {
            return false;
        }
        if (wordCount(result.removed()) != wordCount(result.added())) {
            return false;
        }
        List<Object> before = meaningOf(result.removed(), earlier.text(), edit::move);
        return before.equals(meaningOf(result.added(), text, span -> span)) && isClearOf(edit, definition);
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
    private boolean isClearOf(Edit edit, Definition definition) {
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

package org.yaccls.core.syntax;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;

/**
 * The outcome of reading a text, which never fails.
 *
 * @param definition as much as was understood; null if that is not even one rule
 */
public record Reading(
        Dialect dialect,
        String text,
        SyntaxNode tree,
        List<Diagnostic> diagnostics,
        @Nullable Definition definition,
        Handlers handlers) {
    /** Puts the diagnostics in order. */
    public static Reading of(
            Dialect dialect,
            String text,
            SyntaxNode tree,
            List<Diagnostic> diagnostics,
            @Nullable Definition definition) {
        List<Diagnostic> sorted = diagnostics.stream()
                .distinct()
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .toList();
        List<Diagnostic> limits = sorted.stream()
                .filter(found -> found.code() == Code.TOO_LARGE)
                .limit(1)
                .toList();
        // Past a limit part of the text is unread, so the other findings cannot be trusted.
        return new Reading(dialect, text, tree, limits.isEmpty() ? sorted : limits, definition, Handlers.NONE);
    }

    public Reading with(Handlers declared) {
        return new Reading(dialect, text, tree, diagnostics, definition, declared);
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public Dialect.Declares declares(SyntaxNode declaration) {
        Token first = (Token) declaration.children().get(0);
        return first.kind() == Token.Kind.DIRECTIVE ? dialect.declares(first.text(text)) : Dialect.Declares.NOTHING;
    }
}

package org.yaccls.core.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Diagnostic;

/**
 * The outcome of reading a text, which never fails.
 *
 * @param definition as much as was understood; null if that is not even one rule
 */
public record Reading(
        String dialect,
        String text,
        SyntaxNode tree,
        List<Diagnostic> diagnostics,
        @Nullable Definition definition) {
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}

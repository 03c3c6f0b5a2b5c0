package org.yaccls.server.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Severity;

/**
 * The result of a command for one file.
 *
 * @param subject null if the file has no tables
 */
public record FileReport(
        String path,
        Analysis analysis,
        Lines lines,
        @Nullable Subject subject,
        List<Diagnostic> diagnostics) {
    public FileReport(String path, Analysis analysis, @Nullable Subject subject) {
        this(
                path,
                analysis,
                new Lines(analysis.text()),
                subject,
                ConflictDiagnostics.with(analysis.diagnostics(), subject));
    }

    /** Whether there is an error, or a conflict that nobody accepted. */
    public boolean hasFindings() {
        return diagnostics.stream()
                .anyMatch(found ->
                        found.isError() || (found.code().isConflict() && found.severity() == Severity.WARNING));
    }

    /** Counted from 1. */
    int line(int offset) {
        return lines.line(offset) + 1;
    }

    /** Counted from 1, in UTF-16 code units. */
    int column(int offset) {
        return lines.column(offset) + 1;
    }
}

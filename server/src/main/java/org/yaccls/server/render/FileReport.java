package org.yaccls.server.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.catalogue.Shape;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;

/**
 * The result of a command for one file.
 *
 * @param subject null if the file has no tables
 */
public record FileReport(
        String path,
        Analysis analysis,
        Lines lines,
        @Nullable Subject subject) {
    public static FileReport of(String path, String text, int lookahead, List<Shape> catalogue) {
        Analysis analysis = Analysis.of(text);
        Lines lines = new Lines(text);
        Model model = analysis.model();
        Subject subject = model == null
                ? null
                : new Subject(model, new Explainer(model.tables(), lookahead), catalogue, Placement.unmoved(lines));
        return new FileReport(path, analysis, lines, subject);
    }

    /** With the causes found so far. */
    List<Diagnostic> diagnostics() {
        return ConflictDiagnostics.with(analysis.diagnostics(), subject);
    }

    /** Whether there is an error, or a conflict that nobody accepted. */
    public boolean hasFindings() {
        return subject == null
                || analysis.diagnostics().stream().anyMatch(Diagnostic::isError)
                || !subject.model().groups().stream().allMatch(subject.model().acceptance()::isAccepted);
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

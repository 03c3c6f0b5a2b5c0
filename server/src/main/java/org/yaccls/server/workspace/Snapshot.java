package org.yaccls.server.workspace;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.server.model.AnalysedGrammar;
import org.yaccls.server.project.Settings;

/**
 * What is known of one revision of a document. {@link SnapshotBuilder} makes it.
 *
 * @param fileWarnings about a project file or a baseline that cannot be used
 *
 * @param lastValidModel that of this revision or, if this has no tables, of the last one that had
 */
public record Snapshot(
        Revision revision,
        Analysis analysis,
        Settings settings,
        List<Diagnostic> fileWarnings,
        LexerFacts lexer,
        @Nullable ValidModel lastValidModel) {
    /** Waits for the findings that concern the lexer, so that they have their fixes. */
    public void completeLexerFacts(Cancellation cancellation) {
        lexer.complete(currentModel(), cancellation);
    }

    /** The same for a copy of its revision, from which other edits can start. It must have tables. */
    Snapshot at(Revision copy) {
        return new Snapshot(
                copy,
                analysis,
                settings,
                fileWarnings,
                lexer,
                requireNonNull(currentModel()).at(copy));
    }

    /** Null if this revision itself has no tables. */
    public @Nullable ValidModel currentModel() {
        return analysis.model() == null ? null : lastValidModel;
    }

    /** The last valid grammar as the diagnostics show it, which never wait for the lexer. */
    public @Nullable AnalysedGrammar analysedForDiagnostics() {
        AnalysedGrammar analysed = analysedAt(revision);
        return analysed == null ? null : analysed.withLiterals(lexer.shownLiterals());
    }

    /** The last valid grammar, with the positions of this revision or a later one. */
    public @Nullable AnalysedGrammar analysedAt(Revision present) {
        if (lastValidModel == null) {
            return null;
        }
        AnalysedGrammar analysed = lastValidModel.analysedAt(present);
        return lexer.hasSamples() ? analysed.withLiterals(lexer.shownLiterals()) : analysed;
    }

    /**
     * All diagnostics but those about conflicts, which a {@link SnapshotRenderer} adds. If this revision has no tables,
     * the findings of the last valid model stay, unless an edit may have made them untrue.
     */
    public List<Diagnostic> findings() {
        List<Diagnostic> findings = new ArrayList<>(analysis.diagnostics());
        findings.addAll(fileWarnings);
        findings.addAll(lexer.shownFindings());
        if (lastValidModel == null) {
            return findings;
        }
        List<Diagnostic> lints = lastValidModel.lints().diagnostics();
        if (currentModel() != null) {
            findings.addAll(lints);
            return findings;
        }
        List<Diagnostic> earlier = new ArrayList<>();
        if (analysis.reading().hasErrors()) {
            earlier.addAll(foundAfterReading(lastValidModel.analysis()));
        }
        earlier.addAll(lints);
        findings.addAll(new EarlierFindings(lastValidModel, revision).stillTrue(earlier));
        return findings;
    }

    /** The findings of the stages that a text with errors does not reach. */
    private static List<Diagnostic> foundAfterReading(Analysis earlier) {
        Set<Diagnostic> fromReading = new HashSet<>(earlier.reading().diagnostics());
        return earlier.diagnostics().stream()
                .filter(diagnostic -> !fromReading.contains(diagnostic))
                .toList();
    }
}

package org.yaccls.server.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.edit.Source;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.server.project.InputException;
import org.yaccls.server.project.Project;
import org.yaccls.server.render.ConflictDiagnostics;
import org.yaccls.server.render.Placement;
import org.yaccls.server.render.Subject;

/**
 * What is known of one revision.
 *
 * @param notes diagnostics that do not come from the grammar
 * @param sound the last revision up to this one that had tables
 */
public record Snapshot(
        Revision revision,
        Analysis analysis,
        List<Diagnostic> notes,
        @Nullable Sound sound) {
    private static final Set<Code> NEED_SOUND_TEXT = EnumSet.of(
            Code.USELESS_NONTERMINAL,
            Code.USELESS_RULE,
            Code.RULE_NEVER_REDUCED,
            Code.EXPECT_MISMATCH,
            Code.EXPECT_IGNORED);

    /** A revision without errors. */
    public record Sound(
            Revision revision,
            Analysis analysis,
            Model model,
            Rewriter rewriter,
            Project project,
            Lazy<Source> lazySource) {
        public Explainer explainer() {
            return rewriter.explainer();
        }

        public Source source() {
            return lazySource.get(() -> new Source(analysis.reading(), model.source()));
        }
    }

    static Snapshot of(Document document, Revision revision, Cancellation cancellation) {
        Project project = Project.DEFAULT;
        List<Diagnostic> notes = List.of();
        try {
            Path path = document.path();
            project = path == null ? project : Project.of(path);
        } catch (InputException unusable) {
            notes = List.of(Diagnostic.warning(
                    Code.PROJECT_FILE,
                    revision.firstLine(),
                    "The project file is ignored. " + unusable.getMessage() + "."));
        }
        Snapshot earlier = document.snapshot();
        Sound last = earlier == null ? null : earlier.sound;
        Analysis analysis = Analysis.of(document.reading(revision), last == null ? null : last.model, cancellation);
        Model model = analysis.model();
        if (model == null) {
            return new Snapshot(revision, analysis, notes, last);
        }
        Rewriter rewriter = last != null && last.explainer().explains(model.tables(), project.lookahead())
                ? last.rewriter
                : new Rewriter(
                        last == null
                                ? new Explainer(model.tables(), project.lookahead())
                                : last.explainer().after(model.tables(), project.lookahead()));
        return new Snapshot(
                revision, analysis, notes, new Sound(revision, analysis, model, rewriter, project, new Lazy<>()));
    }

    /** Null if this revision itself has no tables. */
    public @Nullable Sound current() {
        return analysis.model() == null ? null : sound;
    }

    /** The last conflicts, placed in this revision or a later one. */
    public @Nullable Subject subject(Revision present) {
        if (sound == null) {
            return null;
        }
        Placement placement = new Placement(present.lines(), span -> sound.revision.follow(span, present));
        return new Subject(sound.model, sound.explainer(), sound.project.catalogue(), placement);
    }

    /** While the text is broken: its errors, and the last findings whose text still stands. */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> diagnostics = new ArrayList<>(analysis.diagnostics());
        diagnostics.addAll(notes);
        Subject subject = subject(revision);
        if (sound != null && subject != null && analysis.reading().hasErrors()) {
            sound.analysis.diagnostics().stream()
                    .filter(diagnostic -> NEED_SOUND_TEXT.contains(diagnostic.code()))
                    .map(subject.placement()::of)
                    .filter(Objects::nonNull)
                    .forEach(diagnostics::add);
        }
        return ConflictDiagnostics.with(diagnostics, subject);
    }
}

package org.yaccls.server.workspace;

import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.conflict.Baseline;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.history.EditHistory;
import org.yaccls.core.lint.Lints;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.syntax.Reading;
import org.yaccls.server.model.ProjectContext;
import org.yaccls.server.project.FileUris;
import org.yaccls.server.project.IncludedFiles;

/** Analyses one revision of a document, and reuses what it can of the last model. */
final class SnapshotBuilder {
    private final Scheduler scheduler;
    private final Revision revision;
    private final Reading reading;
    private final Environment.ProjectFiles files;
    private final @Nullable ValidModel previous;
    private final Cancellation cancellation;

    private SnapshotBuilder(
            Scheduler scheduler,
            Revision revision,
            Reading reading,
            Environment.ProjectFiles files,
            @Nullable ValidModel previous,
            Cancellation cancellation) {
        this.scheduler = scheduler;
        this.revision = revision;
        this.reading = reading;
        this.files = files;
        this.previous = previous;
        this.cancellation = cancellation;
    }

    static Snapshot build(
            Document document,
            Revision revision,
            Environment environment,
            WorkspaceListener listener,
            Cancellation cancellation) {
        Path path = FileUris.path(document.uri());
        Environment.ProjectFiles files = environment.readProjectFiles(path, revision.firstLine());
        if (document.syntax().chooseDialect(environment.dialectChoice(document, files.settings()))) {
            listener.dialectChanged();
        }
        Reading ownText = document.index(revision).reading();
        Reading reading = path == null ? ownText : IncludedFiles.follow(ownText, path.toString());
        LexerFacts lexer =
                new LexerFacts(earlier -> environment.findLexer(path, reading, earlier), document.snapshot(), revision);
        ValidModel previous = reusableModel(document.snapshot(), reading);
        return new SnapshotBuilder(document.scheduler(), revision, reading, files, previous, cancellation)
                .analyse(lexer);
    }

    /** A model of another dialect is dropped, unless the text has errors: those can make it look like any dialect. */
    private static @Nullable ValidModel reusableModel(@Nullable Snapshot earlier, Reading reading) {
        ValidModel valid = earlier == null ? null : earlier.lastValidModel();
        if (valid == null) {
            return null;
        }
        boolean isSameDialect = valid.analysis().reading().dialect().equals(reading.dialect());
        return isSameDialect || reading.hasErrors() ? valid : null;
    }

    private Snapshot analyse(LexerFacts lexer) {
        Analysis analysis = Analysis.of(reading, previous == null ? null : previous.model(), cancellation);
        Model model = analysis.model();
        ValidModel lastValid = previous;
        if (model != null) {
            // These do not depend on each other, and the diagnostics wait for all.
            Supplier<EditHistory> history = scheduler.onAnotherCore(() -> history(model));
            Supplier<Lints> lints = scheduler.onAnotherCore(() -> lints(model));
            Rewriter rewriter = rewriter(model);
            prepareWording(model, rewriter.explainer());
            ProjectContext context = ProjectContext.of(model, files.settings(), baseline(model), lexer::search);
            // The other core takes its tasks in order, so the last is the one that may still be waiting.
            Lints found = lints.get();
            lastValid = new ValidModel(
                    revision, analysis, model, history.get(), found, rewriter, files.baseline(), context, new Lazy<>());
        }
        return new Snapshot(revision, analysis, files.settings(), files.warnings(), lexer, lastValid);
    }

    private EditHistory history(Model model) {
        return previous == null
                ? EditHistory.startingAt(model)
                : previous.history().after(model);
    }

    /** Computes what the diagnostics of conflicts will ask for. */
    private void prepareWording(Model model, Explainer explainer) {
        if (!model.groups().isEmpty()) {
            var unused = scheduler.onAnotherCore(explainer::expansions);
            explainer.rootCauses(model.groups());
        }
    }

    /** The baseline is matched with the conflicts again only if either has changed. */
    private Baseline.@Nullable Match baseline(Model model) {
        if (previous != null
                && previous.model().table().equals(model.table())
                && Objects.equals(previous.baseline(), files.baseline())) {
            return previous.context().baseline();
        }
        return ProjectContext.match(files.baseline(), model);
    }

    private Lints lints(Model model) {
        Lints.Earlier earlier = previous == null
                ? null
                : new Lints.Earlier(previous.lints(), previous.revision().editTo(revision));
        return new Lints(reading, model.expected().scope(), files.settings()::isTurnedOn, earlier, cancellation);
    }

    /** The rewriter and its explainer hold the causes and fixes found so far, which outlive most edits. */
    private Rewriter rewriter(Model model) {
        int lookahead = files.settings().lookahead();
        if (previous == null) {
            return new Rewriter(new Explainer(model.tables(), lookahead));
        }
        if (previous.explainer().explains(model.tables(), lookahead)) {
            return previous.rewriter();
        }
        return previous.rewriter().after(previous.explainer().after(model.tables(), lookahead));
    }
}

package org.yaccls.server.workspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.conflict.Baseline;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.history.EditHistory;
import org.yaccls.core.lint.Lints;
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

    /** Null until the rules are known to have no error. */
    private @Nullable WorkBesideTables besideTables;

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
        Model earlier = previous == null ? null : previous.model();
        Analysis analysis = Analysis.of(reading, earlier, this::startBesideTables, cancellation);
        Model model = analysis.model();
        ValidModel lastValid = previous;
        if (model != null) {
            WorkBesideTables beside = requireNonNull(besideTables);
            ProjectContext context = ProjectContext.of(model, files.settings(), baseline(model), lexer::search);
            // The other core takes the lints last, so they are the likeliest to be left.
            Lints lints = beside.lints(model);
            EditHistory history = beside.history(model);
            lastValid = new ValidModel(
                    revision,
                    analysis,
                    model,
                    history,
                    lints,
                    beside.rewriter(model),
                    files.baseline(),
                    context,
                    new Lazy<>());
        }
        return new Snapshot(revision, analysis, files.settings(), files.warnings(), lexer, lastValid);
    }

    private void startBesideTables(SourceMap source) {
        besideTables = new WorkBesideTables(
                scheduler, previous, source, files.settings().lookahead(), () -> lints(source));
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

    private Lints lints(SourceMap source) {
        Lints.Earlier earlier = previous == null
                ? null
                : new Lints.Earlier(previous.lints(), previous.revision().editTo(revision));
        return new Lints(reading, source, files.settings()::isTurnedOn, earlier, cancellation);
    }
}

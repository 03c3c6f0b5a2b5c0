package org.yaccls.server.workspace;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;

/** Takes an edited document through its stages: a snapshot, its diagnostics, and then the background search. */
final class DocumentAnalyser {
    private static final Logger LOG = Logger.getLogger(DocumentAnalyser.class.getName());

    private final Environment environment;
    private final SnapshotRenderer renderer;
    private final WorkspaceListener listener;
    private final LexerDocuments lexers;
    private final WarmUp warmUp;

    DocumentAnalyser(
            Environment environment, SnapshotRenderer renderer, WorkspaceListener listener, LexerDocuments lexers) {
        this.lexers = lexers;
        this.environment = environment;
        this.renderer = renderer;
        this.listener = listener;
        warmUp = new WarmUp(environment, renderer, listener);
    }

    /** A document is queued at most once, and its newest text is taken when its turn comes. */
    void schedule(Document document) {
        if (document.markQueued()) {
            document.scheduler().queueAnalysis(() -> analyse(document, document.takeQueued()));
        }
    }

    private void analyse(Document document, Revision revision) {
        try (ProgressCancellation cancellation =
                runWhile("building the parser's tables", () -> document.isAt(revision))) {
            cancellation.check();
            Snapshot snapshot = SnapshotBuilder.build(document, revision, environment, listener, cancellation);
            document.store(snapshot);
            ValidModel valid = snapshot.lastValidModel();
            if (valid == null) {
                publish(document, snapshot);
                document.scheduler().queueSearch(() -> addLexerFacts(document, snapshot));
                return;
            }
            // The search notes what is known before that is published, so that it misses nothing found in between.
            BackgroundSearch search = new BackgroundSearch(document, valid, () -> publish(document, snapshot));
            publish(document, snapshot);
            document.scheduler().queueSearch(() -> {
                addLexerFacts(document, snapshot);
                search(document, snapshot, search);
            });
        } catch (CancellationException superseded) {
            LOG.finest("The analysis of an old revision was dropped");
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            Diagnostic error = failure(document, revision, failure);
            document.ifAt(revision, () -> listener.publish(document.uri(), revision, List.of(error)));
        }
    }

    /** Whatever goes wrong with the lexer, the grammar's own diagnostics and its search go on. */
    private void addLexerFacts(Document document, Snapshot snapshot) {
        try (ProgressCancellation cancellation = runWhile("reading the lexer", () -> document.isCurrent(snapshot))) {
            cancellation.check();
            lexers.refresh();
            snapshot.lexer().complete(snapshot.currentModel(), cancellation);
            if (snapshot.lexer().hasNews()) {
                publish(document, snapshot);
            }
        } catch (CancellationException superseded) {
            LOG.finest("The lexer of an old revision was dropped");
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            LOG.log(Level.SEVERE, "The lexer of " + document.uri() + " could not be read", failure);
        }
    }

    private void search(Document document, Snapshot snapshot, BackgroundSearch search) {
        BooleanSupplier mayGoOn = () -> document.isCurrent(snapshot);
        try {
            document.scheduler().awaitRequests();
            try (ProgressCancellation cancellation = runWhile("looking for the causes of conflicts", mayGoOn)) {
                cancellation.check();
                renderer.warmUp(document, snapshot);
                search.run(cancellation);
            }
            // The user waits for nothing of this, so it shows no progress.
            warmUp.runOnce(document, snapshot, cancelledUnless(mayGoOn));
        } catch (CancellationException superseded) {
            LOG.finest("The search on an old revision was dropped");
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
            LOG.log(Level.SEVERE, "The search failed on " + document.uri(), failure);
        }
    }

    private ProgressCancellation runWhile(String activity, BooleanSupplier mayGoOn) {
        return new ProgressCancellation(listener, activity, cancelledUnless(mayGoOn));
    }

    private static Cancellation cancelledUnless(BooleanSupplier mayGoOn) {
        return () -> {
            if (!mayGoOn.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }

    private void publish(Document document, Snapshot snapshot) {
        // Rendered outside the document's lock, for which the next edit would have to wait.
        List<Diagnostic> diagnostics = renderer.diagnostics(snapshot);
        document.ifAt(snapshot.revision(), () -> {
            if (document.isCurrent(snapshot)) {
                listener.publish(document.uri(), snapshot.revision(), diagnostics);
                listener.analysed(document.uri(), snapshot);
            }
        });
    }

    /** Logs a failure of yaccls itself, and gives the diagnostic for it. */
    static Diagnostic failure(Document document, Revision revision, Throwable failure) {
        LOG.log(Level.SEVERE, "Failed on " + document.uri(), failure);
        String message = "yaccls failed on this text: " + failure + ". Its log has the details.";
        return Diagnostic.error(Code.INTERNAL_ERROR, revision.firstLine(), message);
    }
}

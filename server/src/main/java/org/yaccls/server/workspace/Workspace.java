package org.yaccls.server.workspace;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;
import org.yaccls.server.project.InputException;
import org.yaccls.server.project.Project;

/**
 * Keeps the open documents analysed. One thread turns edits into diagnostics at once; another looks for causes, and
 * gives way to any edit of its document.
 */
public final class Workspace implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Workspace.class.getName());
    private static final Duration BETWEEN_UPDATES = Duration.ofMillis(400);

    /** The fixes of this many conflicts are found before anyone asks. */
    private static final int FIXES_PREPARED = 4;

    /** The text changed before a request on it was answered. */
    public static final class Outdated extends RuntimeException {}

    /** Receives the diagnostics of a document's newest revision. */
    @FunctionalInterface
    public interface Publisher {
        void publish(String uri, Revision revision, List<Diagnostic> diagnostics);
    }

    private final Publisher publisher;
    private final Map<String, Document> documents = new ConcurrentHashMap<>();
    private final ExecutorService analyses = thread("analysis");
    private final ExecutorService searches = thread("search");
    private final ExecutorService requests = thread("request");

    public Workspace(Publisher publisher) {
        this.publisher = publisher;
    }

    private static ExecutorService thread(String name) {
        return Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "yaccls-" + name);
            thread.setDaemon(true);
            return thread;
        });
    }

    public @Nullable Document document(String uri) {
        return documents.get(uri);
    }

    public void open(String uri, Revision revision) {
        Document document = new Document(uri, revision);
        Document replaced = documents.put(uri, document);
        if (replaced != null) {
            replaced.close();
        }
        schedule(document, revision);
    }

    /** The revision must follow from the document's present one. */
    public void change(Document document, Revision revision) {
        document.edit(revision);
        schedule(document, revision);
    }

    public void close(String uri) {
        Document document = documents.remove(uri);
        if (document != null) {
            document.close();
            publisher.publish(uri, document.revision(), List.of());
        }
    }

    /** Analyses every document again, for when a project file has changed. */
    public void refresh() {
        documents.values().forEach(document -> schedule(document, document.revision()));
    }

    @Override
    public void close() {
        documents.values().forEach(Document::close);
        analyses.shutdown();
        searches.shutdown();
        requests.shutdown();
    }

    /**
     * Answers from the snapshot of the document's present revision, once that exists. An edit in the meantime ends the work with {@link Outdated}, and so does cancelling the result.
     */
    public <T> CompletableFuture<T> whenAnalysed(Document document, BiFunction<Snapshot, Cancellation, T> work) {
        Revision revision = document.revision();
        CompletableFuture<T> result = new CompletableFuture<>();
        Cancellation cancellation = () -> {
            if (result.isDone() || !document.isAt(revision)) {
                throw new Outdated();
            }
        };
        // The analysis of this revision is ahead in the queue.
        analyses.execute(() -> requests.execute(() -> {
            try {
                Snapshot snapshot = document.snapshot();
                cancellation.check();
                if (snapshot == null || !snapshot.revision().equals(revision)) {
                    throw new Outdated();
                }
                T answer = work.apply(snapshot, cancellation);
                document.ifAt(revision, () -> result.complete(answer));
                result.completeExceptionally(new Outdated());
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                result.completeExceptionally(failure);
            }
        }));
        return result;
    }

    private void schedule(Document document, Revision revision) {
        Cancellation whenEdited = () -> {
            if (!document.isAt(revision)) {
                throw new CancellationException();
            }
        };
        submit(analyses, document, revision, () -> {
            whenEdited.check();
            Snapshot snapshot = analyse(document, revision, whenEdited);
            document.store(snapshot);
            publish(document, snapshot);
            submit(searches, document, revision, () -> search(document, snapshot, whenEdited));
        });
    }

    private static Snapshot analyse(Document document, Revision revision, Cancellation cancellation) {
        Project project = Project.DEFAULT;
        List<Diagnostic> notes = List.of();
        try {
            Path path = document.path();
            project = path == null ? project : Project.of(path);
        } catch (InputException unusable) {
            notes = List.of(Diagnostic.warning(
                    Code.PROJECT_FILE,
                    firstLine(revision),
                    "The project file is ignored. " + unusable.getMessage() + "."));
        }
        return Snapshot.of(revision, document.snapshot(), project, notes, cancellation);
    }

    private void search(Document document, Snapshot snapshot, Cancellation cancellation) {
        Snapshot.Sound sound = snapshot.sound();
        if (sound == null) {
            return;
        }
        Explainer explainer = sound.explainer();
        Set<ConflictGroup> todo = new LinkedHashSet<>(sound.model().groups());
        todo.removeIf(explainer::isInvestigated);
        long published = System.nanoTime();
        while (!todo.isEmpty()) {
            cancellation.check();
            ConflictGroup preferred = document.preferred();
            ConflictGroup group = preferred != null && todo.contains(preferred)
                    ? preferred
                    : todo.iterator().next();
            explainer.investigate(group, cancellation);
            todo.remove(group);
            if (todo.isEmpty() || System.nanoTime() - published > BETWEEN_UPDATES.toNanos()) {
                publish(document, snapshot);
                published = System.nanoTime();
            }
        }
        cancellation.check();
        if (!explainer.silentDecisions(cancellation).isEmpty()) {
            publish(document, snapshot);
        }
        sound.model().groups().stream()
                .filter(group -> !sound.model().acceptance().isAccepted(group))
                .limit(FIXES_PREPARED)
                .forEach(group -> sound.rewriter().fixes(sound.source(), sound.model(), group, cancellation));
    }

    private void publish(Document document, Snapshot snapshot) {
        List<Diagnostic> diagnostics = snapshot.diagnostics();
        document.ifAt(snapshot.revision(), () -> {
            if (document.holds(snapshot)) {
                publisher.publish(document.uri(), snapshot.revision(), diagnostics);
            }
        });
    }

    /** A failure is logged and shown on the document, and the thread lives on. */
    private void submit(ExecutorService thread, Document document, Revision revision, Runnable task) {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> {
            try {
                task.run();
            } catch (CancellationException superseded) {
                LOG.finest("Work on an old revision was dropped");
            } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
                LOG.log(Level.SEVERE, "Failed on " + document.uri(), failure);
                if (thread.equals(analyses)) {
                    Diagnostic note = Diagnostic.error(
                            Code.INTERNAL_ERROR,
                            firstLine(revision),
                            "yaccls failed on this text: " + failure + ". Its log has the details.");
                    document.ifAt(revision, () -> publisher.publish(document.uri(), revision, List.of(note)));
                }
            }
        });
    }

    private static Span firstLine(Revision revision) {
        return new Span(0, Lines.endOfLine(revision.text(), 0));
    }
}

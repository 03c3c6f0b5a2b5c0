package org.yaccls.server.workspace;

import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.dialect.Dialects;
import org.yaccls.core.navigate.Index;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;

/** An open document: its newest text, and the newest snapshot, which may lag behind it. */
public final class Document {
    private final String uri;
    private volatile Revision revision;
    private volatile @Nullable Snapshot snapshot;
    private final Object readingLock = new Object();
    private @Nullable Index index;
    private Revision indexed;
    private @Nullable Dialect dialect;
    private final AtomicBoolean dirty = new AtomicBoolean();
    private volatile boolean closed;
    private volatile @Nullable ConflictGroup wanted;

    Document(String uri, Revision revision) {
        this.uri = uri;
        this.revision = revision;
        this.indexed = revision;
    }

    public String uri() {
        return uri;
    }

    public Revision revision() {
        return revision;
    }

    public @Nullable Snapshot snapshot() {
        return snapshot;
    }

    /** The syntax of a revision, read from the last one that anybody asked for. */
    public Index index(Revision asked) {
        // A request and the analysis want the same text, and one reads it quicker than two at once.
        synchronized (readingLock) {
            Index known = index;
            Reading reading = Dialects.read(
                    fileName(),
                    asked.text(),
                    dialect,
                    known == null
                            ? null
                            : new Reading.Earlier(
                                    known.reading(), indexed.editTo(asked).trimmed(indexed.text())));
            known = known != null && known.text().equals(asked.text()) ? known : new Index(reading);
            index = known;
            indexed = asked;
            return known;
        }
    }

    /** Sets the dialect that the settings ask for, or none. */
    void choose(@Nullable Dialect chosen) {
        synchronized (readingLock) {
            index = Objects.equals(chosen, dialect) ? index : null;
            dialect = chosen;
        }
    }

    public String fileName() {
        return uri.substring(uri.lastIndexOf('/') + 1).replace("%20", " ");
    }

    /** Returns false if an analysis is queued already. */
    boolean markDirty() {
        return !dirty.getAndSet(true);
    }

    Revision takeDirty() {
        dirty.set(false);
        return revision;
    }

    /** Asks that this group's cause be looked for next. */
    public void prefer(ConflictGroup group) {
        wanted = group;
    }

    @Nullable
    ConflictGroup preferred() {
        return wanted;
    }

    synchronized void edit(Revision next) {
        revision = next;
    }

    void store(Snapshot newest) {
        snapshot = newest;
    }

    /** A refresh replaces the snapshot of a revision, and the searches on the old one must then stay silent. */
    boolean holds(Snapshot expected) {
        return expected.equals(snapshot);
    }

    synchronized void close() {
        closed = true;
    }

    boolean isAt(Revision expected) {
        return !closed && revision.equals(expected);
    }

    /** No edit or close can come between the test and the action, so stale results are never published. */
    synchronized void ifAt(Revision expected, Runnable action) {
        if (isAt(expected)) {
            action.run();
        }
    }

    /** Null unless it is a file on this machine. */
    public static @Nullable Path pathOf(String uri) {
        try {
            return uri.startsWith("file:") ? Path.of(URI.create(uri)) : null;
        } catch (IllegalArgumentException notLocal) {
            return null;
        }
    }
}

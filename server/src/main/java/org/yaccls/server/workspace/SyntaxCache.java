package org.yaccls.server.workspace;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.navigate.Index;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.text.Edit;
import org.yaccls.server.project.DialectChoice;

/**
 * The syntax of the revision of a document that was last asked for. The next one is parsed incrementally from it. The
 * methods lock, since a request and the analysis mostly want the same text, and one parse is quicker than two at once.
 */
final class SyntaxCache {
    /** An edit that is no longer than this is quickly parsed again at each key. */
    private static final int SHORT_EDIT = 1_000;

    private record ReadRevision(Revision revision, Reading reading) {}

    private final String fileName;

    /** Null until the files around the grammar have been read. */
    private volatile @Nullable DialectChoice choice;

    private @Nullable Index index;
    private Revision indexedRevision;

    /** The last text without errors. One with errors is a poorer start: its symbols must all be worked out again. */
    private @Nullable ReadRevision lastValid;

    SyntaxCache(String fileName, Revision first) {
        this.fileName = fileName;
        this.indexedRevision = first;
    }

    synchronized Index index(Revision revision) {
        Reading reading = Objects.requireNonNullElse(choice, DialectChoice.NONE)
                .read(fileName, revision.text(), earlierReading(revision));
        if (index == null || !index.text().equals(revision.text())) {
            index = new Index(reading);
        }
        indexedRevision = revision;
        if (!reading.hasErrors()) {
            lastValid = new ReadRevision(revision, reading);
        }
        return index;
    }

    private Reading.@Nullable Earlier earlierReading(Revision revision) {
        if (index == null) {
            return null;
        }
        if (lastValid != null && !revision.equals(indexedRevision)) {
            Edit sinceValid = editTo(revision, lastValid.revision);
            if (sinceValid.span().end() - sinceValid.span().start() < SHORT_EDIT
                    && sinceValid.text().length() < SHORT_EDIT) {
                return new Reading.Earlier(lastValid.reading, sinceValid);
            }
            lastValid = null;
        }
        return new Reading.Earlier(index.reading(), editTo(revision, indexedRevision));
    }

    private static Edit editTo(Revision revision, Revision from) {
        return from.editTo(revision).trimmed(from.text());
    }

    boolean isDialectChosen() {
        return choice != null;
    }

    /** Returns whether this replaces another choice. */
    synchronized boolean chooseDialect(DialectChoice next) {
        if (next.equals(choice)) {
            return false;
        }
        boolean replaces = choice != null;
        choice = next;
        index = null;
        lastValid = null;
        return replaces;
    }

    synchronized void chooseFirstDialect(DialectChoice first) {
        if (choice == null) {
            chooseDialect(first);
        }
    }
}

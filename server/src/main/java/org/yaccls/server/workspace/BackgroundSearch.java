package org.yaccls.server.workspace;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.Set;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.support.Cancellation;

/** The work on a snapshot that nobody waits for. It can be cancelled and run again, and then goes on where it was. */
final class BackgroundSearch {
    private static final Duration BETWEEN_UPDATES = Duration.ofMillis(400);

    /** The fixes of this many conflicts are found before anyone asks. */
    private static final int FIXES_PREPARED = 4;

    private final Document document;
    private final Snapshot.Sound sound;
    private final Runnable publish;
    private int causesShown;
    private int silentShown;

    BackgroundSearch(Document document, Snapshot.Sound sound, Runnable publish) {
        this.document = document;
        this.sound = sound;
        this.publish = publish;
        causesShown = causesKnown();
        silentShown = sound.explainer().knownSilentDecisions().size();
    }

    void run(Cancellation cancellation) {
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
            if (System.nanoTime() - published > BETWEEN_UPDATES.toNanos()) {
                publishNews();
                published = System.nanoTime();
            }
        }
        publishNews();
        cancellation.check();
        explainer.silentDecisions(cancellation);
        publishNews();
        sound.model().groups().stream()
                .filter(group -> !sound.model().acceptance().isAccepted(group))
                .limit(FIXES_PREPARED)
                .forEach(group -> sound.rewriter().prepare(sound::source, sound.model(), group, cancellation));
    }

    /** A request may have found causes too, so this counts what is known, not what was done here. */
    private void publishNews() {
        int causes = causesKnown();
        int silent = sound.explainer().knownSilentDecisions().size();
        if (causes != causesShown || silent != silentShown) {
            causesShown = causes;
            silentShown = silent;
            publish.run();
        }
    }

    private int causesKnown() {
        return (int) sound.model().groups().stream()
                .filter(sound.explainer()::isInvestigated)
                .count();
    }
}

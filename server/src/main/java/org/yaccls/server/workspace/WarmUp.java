package org.yaccls.server.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.assist.Assist;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.GrammarChanges;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.text.Span;

/**
 * Makes a few edits to a copy of the first large grammar, and finds their fixes, while the user is still reading. The JVM
 * loads and compiles code only as it runs, which would otherwise make the first keys and fixes several times slower.
 * Nothing of it is shown. It gives way to requests, and an edit ends it.
 */
final class WarmUp {
    /** In a smaller grammar, even the first edit is quick. */
    private static final int MANY_STATES = 2_000;

    private static final int EDITS = 6;

    private final Environment environment;
    private final SnapshotRenderer renderer;
    private final WorkspaceListener listener;
    private final AtomicBoolean hasBegun = new AtomicBoolean();

    WarmUp(Environment environment, SnapshotRenderer renderer, WorkspaceListener listener) {
        this.environment = environment;
        this.renderer = renderer;
        this.listener = listener;
    }

    void runOnce(Document original, Snapshot snapshot, Cancellation cancellation) {
        ValidModel valid = snapshot.currentModel();
        if (valid == null
                || valid.model().table().stateCount() < MANY_STATES
                || valid.analysis().reading().dialect().style() == null
                || hasBegun.getAndSet(true)) {
            return;
        }
        Document copy =
                new Document(original.uri(), new Revision(0, snapshot.revision().text()));
        analyse(copy, cancellation);
        List<Alternative> longOnes = valid.source().alternatives().stream()
                .filter(alternative -> alternative.entry().rhs().size() > 2)
                .toList();
        for (int edit = 0; edit < Math.min(EDITS, longOnes.size()); edit++) {
            original.scheduler().awaitRequests();
            Alternative alternative = longOnes.get(longOnes.size() * edit / EDITS);
            tryOut(copy, withConflict(valid.source(), alternative, edit), cancellation);
        }
    }

    /** Adds a copy of the alternative. Every other time it is followed by its own nonterminal, which makes a list. */
    private static @Nullable GrammarSource withConflict(GrammarSource source, Alternative alternative, int edit) {
        List<Integer> symbols = new ArrayList<>(alternative.entry().rhs());
        symbols.removeIf(symbol -> source.symbol(symbol).role() == Definition.Role.MID_RULE_ACTION);
        if (edit % 2 == 1) {
            symbols.add(alternative.entry().lhs());
        }
        String body =
                symbols.stream().map(symbol -> source.symbol(symbol).name()).collect(Collectors.joining(" "));
        GrammarChanges changes = new GrammarChanges(source, new EditWarnings());
        try {
            changes.addAfter(alternative, body);
            return changes.apply();
        } catch (GrammarSource.UnwritableException impossible) {
            return null;
        }
    }

    private void tryOut(Document copy, @Nullable GrammarSource edited, Cancellation cancellation) {
        if (edited == null) {
            return;
        }
        Revision revision = copy.revision();
        copy.edit(revision.replace(0, new Span(0, revision.text().length()), edited.text()));
        ValidModel valid = analyse(copy, cancellation).currentModel();
        if (valid == null || valid.history().newConflicts().isEmpty()) {
            return;
        }
        ConflictGroup group = valid.analysed()
                .wholeGroup(valid.history().newConflicts().get(0).groups().get(0));
        var unused = valid.rewriter().fixes(valid.rewriteRequest(cancellation), group);
        var alsoUnused = Assist.at(valid.source(), valid.model(), List.of(group), new Span(0, 0), cancellation);
    }

    private Snapshot analyse(Document copy, Cancellation cancellation) {
        Snapshot snapshot = SnapshotBuilder.build(copy, copy.revision(), environment, listener, cancellation);
        copy.store(snapshot);
        var unused = renderer.diagnostics(snapshot);
        return snapshot;
    }
}

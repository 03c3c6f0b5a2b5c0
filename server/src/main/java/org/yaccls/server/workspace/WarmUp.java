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
import org.yaccls.core.grammar.Grammar;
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

    /** In a larger one, the copy would take much memory, and one edit warms up enough. */
    private static final int TOO_MANY_STATES = 20_000;

    private static final int EDITS = 6;

    /** The alternatives that are added, which lead to different kinds of conflicts. */
    private enum Addition {
        /** A copy of an alternative. */
        COPY,
        /** The copy goes on with a token that can also follow it. */
        FOLLOWER,
        /** That token comes twice, and the second mostly tells the two alternatives apart. */
        FOLLOWER_TWICE
    }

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
                || valid.model().table().stateCount() >= TOO_MANY_STATES
                || valid.analysis().reading().dialect().style() == null
                || hasBegun.getAndSet(true)) {
            return;
        }
        Document copy =
                new Document(original.uri(), new Revision(0, snapshot.revision().text()));
        copy.store(snapshot.at(copy.revision()));
        List<Alternative> longOnes = valid.source().alternatives().stream()
                .filter(alternative -> alternative.entry().rhs().size() > 2)
                .toList();
        for (int edit = 0; edit < Math.min(EDITS, longOnes.size()); edit++) {
            original.scheduler().awaitRequests();
            Alternative alternative = longOnes.get(longOnes.size() * edit / EDITS);
            Addition addition = Addition.values()[edit % Addition.values().length];
            GrammarSource edited = with(valid.source(), alternative, symbols(valid, alternative, addition));
            ValidModel result = edited == null ? null : analyse(copy, edited.text(), cancellation);
            if (result != null) {
                findFixes(result, cancellation);
            }
        }
    }

    private static List<Integer> symbols(ValidModel valid, Alternative alternative, Addition addition) {
        GrammarSource source = valid.source();
        List<Integer> symbols = new ArrayList<>(alternative.entry().rhs());
        symbols.removeIf(symbol -> source.symbol(symbol).role() == Definition.Role.MID_RULE_ACTION);
        int lhs = source.grammar().symbolNamed(source.nonterminalOf(alternative));
        int follower = lhs == Grammar.NO_SYMBOL
                ? Grammar.END
                : valid.explainer().follow().of(lhs).length() - 1;
        if (addition != Addition.COPY && follower > Grammar.END) {
            symbols.add(follower);
            if (addition == Addition.FOLLOWER_TWICE) {
                symbols.add(follower);
            }
        }
        return symbols;
    }

    private static @Nullable GrammarSource with(GrammarSource source, Alternative after, List<Integer> symbols) {
        String body =
                symbols.stream().map(symbol -> source.symbol(symbol).name()).collect(Collectors.joining(" "));
        GrammarChanges changes = new GrammarChanges(source, new EditWarnings());
        try {
            changes.addAfter(after, body);
            return changes.apply();
        } catch (GrammarSource.UnwritableException impossible) {
            return null;
        }
    }

    private @Nullable ValidModel analyse(Document copy, String text, Cancellation cancellation) {
        Revision before = copy.revision();
        copy.edit(before.replace(0, new Span(0, before.text().length()), text));
        Snapshot snapshot = SnapshotBuilder.build(copy, copy.revision(), environment, listener, cancellation);
        copy.store(snapshot);
        var unused = renderer.diagnostics(snapshot);
        return snapshot.currentModel();
    }

    private static void findFixes(ValidModel valid, Cancellation cancellation) {
        valid.history().newConflicts().stream().findFirst().ifPresent(brought -> {
            ConflictGroup group = valid.analysed().wholeGroup(brought.groups().get(0));
            var unusedFixes = valid.rewriter().fixes(valid.rewriteRequest(cancellation), group);
            var unusedAssists = Assist.at(valid.source(), valid.model(), List.of(group), new Span(0, 0), cancellation);
        });
    }
}

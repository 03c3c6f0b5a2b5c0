package org.yaccls.server.workspace;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.GrammarFacts;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.history.EditHistory;
import org.yaccls.core.history.EditedRules;
import org.yaccls.core.lint.Lints;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.support.Lazy;

/**
 * The parts of a snapshot that need only the rules, and so are begun on another core while the tables are built. Each method
 * finishes one of them, once there is a model.
 */
final class WorkBesideTables {
    /** What follows from the last valid model. */
    private record Succession(
            ValidModel previous, Supplier<Explainer.Handover> handover, Supplier<EditedRules> editedRules) {}

    private final int lookahead;
    private final @Nullable Succession succession;
    private final Supplier<Lints> lints;

    WorkBesideTables(
            Scheduler scheduler,
            @Nullable ValidModel previous,
            SourceMap source,
            int lookahead,
            Supplier<Lints> lints) {
        this.lookahead = lookahead;
        this.succession = previous == null ? null : startSuccession(scheduler, previous, source);
        this.lints = Lazy.of(lints);
        scheduler.startOnAnotherCore(this.lints);
    }

    private static Succession startSuccession(Scheduler scheduler, ValidModel previous, SourceMap source) {
        Grammar grammar = source.specification().grammar();
        GrammarFacts facts = new GrammarFacts(grammar);
        Succession succession = new Succession(
                previous, Lazy.of(() -> previous.explainer().handOver(grammar, facts)), Lazy.of(() -> previous.history()
                        .compare(source)));
        if (!source.specification().equals(previous.model().table().specification())) {
            scheduler.startOnAnotherCore(succession.handover);
            // The diagnostics of conflicts ask for these.
            scheduler.startOnAnotherCore(facts::recursion);
            scheduler.startOnAnotherCore(facts::first);
            scheduler.startOnAnotherCore(facts::expansions);
            scheduler.startOnAnotherCore(succession.editedRules);
        }
        return succession;
    }

    Lints lints(Model model) {
        return lints.get().with(model.table());
    }

    EditHistory history(Model model) {
        return succession == null
                ? EditHistory.startingAt(model)
                : succession.previous.history().after(model, succession.editedRules);
    }

    /** The rewriter and its explainer hold the causes and fixes found so far, which outlive most edits. */
    Rewriter rewriter(Model model) {
        if (succession == null) {
            return new Rewriter(new Explainer(model.tables(), lookahead));
        }
        ValidModel previous = succession.previous;
        if (previous.explainer().explains(model.tables(), lookahead)) {
            return previous.rewriter();
        }
        return previous.rewriter().after(succession.handover.get().to(model.tables(), lookahead));
    }
}

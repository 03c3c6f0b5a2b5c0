package org.yaccls.server.workspace;

import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.conflict.Baseline;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.history.EditHistory;
import org.yaccls.core.lint.Lints;
import org.yaccls.core.rewrite.Rewriter;
import org.yaccls.core.rewrite.proposal.RewriteRequest;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Lazy;
import org.yaccls.server.model.AnalysedGrammar;
import org.yaccls.server.model.ProjectContext;
import org.yaccls.server.model.SpanMapping;

/** The results for a revision that has tables. They stay in use while later revisions have errors. */
public record ValidModel(
        Revision revision,
        Analysis analysis,
        Model model,
        EditHistory history,
        Lints lints,
        Rewriter rewriter,
        @Nullable Baseline baseline,
        ProjectContext context,
        Lazy<GrammarSource> lazySource) {
    ValidModel at(Revision copy) {
        return new ValidModel(copy, analysis, model, history, lints, rewriter, baseline, context, lazySource);
    }

    public Explainer explainer() {
        return rewriter.explainer();
    }

    public GrammarSource source() {
        return lazySource.get(() -> new GrammarSource(analysis.reading(), model.source()));
    }

    public RewriteRequest rewriteRequest(Cancellation cancellation) {
        return new RewriteRequest(source(), model, context.literals().get(), cancellation);
    }

    /** The grammar, with the positions of its own revision. */
    public AnalysedGrammar analysed() {
        return analysedAt(revision);
    }

    /** The grammar, with the positions of its own revision or a later one. */
    public AnalysedGrammar analysedAt(Revision present) {
        EditedAlternatives edited = new EditedAlternatives(analysis.reading(), revision, present);
        SpanMapping mapping =
                new SpanMapping(present.lines(), span -> edited.contain(span) ? null : revision.follow(span, present));
        return new AnalysedGrammar(analysis.reading(), model, history, explainer(), context, mapping);
    }
}

package org.yaccls.core.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.ActionOutlines;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.GrammarChanges;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.rewrite.check.CheckedProposal;
import org.yaccls.core.rewrite.check.Checker;
import org.yaccls.core.rewrite.check.FixWriter;
import org.yaccls.core.rewrite.check.WrittenFix;
import org.yaccls.core.rewrite.proposal.Proposal;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.rewrite.proposal.RewriteContext;
import org.yaccls.core.rewrite.proposal.RewriteId;
import org.yaccls.core.rewrite.proposal.RewriteProvider;
import org.yaccls.core.rewrite.proposal.RewriteRequest;
import org.yaccls.core.rewrite.proposal.Selection;
import org.yaccls.core.rewrite.provider.RewriteProviders;
import org.yaccls.core.text.Span;

/** A rewrite that the user asks for at a place, whether or not a conflict is there. Listing them builds no tables. */
public final class Refactoring {
    private static final int MAX_QUICK_ALTERNATIVES = 16;

    private final Proposal proposal;
    private final @Nullable String refusal;

    private Refactoring(Proposal proposal, @Nullable String refusal) {
        this.proposal = proposal;
        this.refusal = refusal;
    }

    /** Each is tried out, so it is known whether it is refused. */
    public static List<Refactoring> at(GrammarSource source, Span span) {
        return list(source, span, Integer.MAX_VALUE);
    }

    /** Quick enough for each move of the cursor: one that would rewrite many alternatives is not tried out. */
    public static List<Refactoring> quicklyAt(GrammarSource source, Span span) {
        return list(source, span, MAX_QUICK_ALTERNATIVES);
    }

    private static List<Refactoring> list(GrammarSource source, Span span, int maxAlternatives) {
        if (source.reading().dialect().style() == null) {
            return List.of();
        }
        Selection selection = new Selection(source, span);
        List<Refactoring> found = new ArrayList<>();
        for (RewriteProvider provider : RewriteProviders.ALL) {
            for (Proposal proposal : provider.refactorings(selection)) {
                if (provider.alternativesWrittenBy(proposal, source) > maxAlternatives) {
                    found.add(new Refactoring(proposal, null));
                } else {
                    tryOut(source, proposal).ifPresent(found::add);
                }
            }
        }
        return found;
    }

    /** Makes the first step, to learn whether it is refused. Empty if the dialect cannot express it. */
    private static Optional<Refactoring> tryOut(GrammarSource source, Proposal proposal) {
        EditWarnings warnings = new EditWarnings();
        try {
            proposal.steps().get(0).accept(new GrammarChanges(source, warnings));
            return Optional.of(new Refactoring(proposal, warnings.refusal()));
        } catch (GrammarSource.UnwritableException impossible) {
            return Optional.empty();
        }
    }

    public RewriteId id() {
        return proposal.id();
    }

    /** What it does to the text. The title of the rewrite adds what that does to the parser, if anything. */
    public String description() {
        return proposal.description();
    }

    /** Whether it is already known that it cannot be made. */
    public boolean isRefused() {
        return refusal != null;
    }

    /** Makes and checks it. It may add conflicts and change the parser, which its title then says. */
    public Rewrite make(RewriteRequest request, Explainer explainer) {
        if (refusal != null) {
            return Rewrite.refused(id(), description(), request.source(), 0, refusal);
        }
        RewriteContext context = new RewriteContext(request, explainer, new ActionOutlines());
        CheckedProposal checked = new Checker(context).checkAny(proposal);
        WrittenFix written = checked == null ? null : new FixWriter(context).write(checked, null);
        return written != null
                ? written.rewrite()
                : Rewrite.refused(
                        id(),
                        description(),
                        request.source(),
                        0,
                        "the result would have an error, or conflicts that %expect cannot allow");
    }
}

package org.yaccls.core.rewrite.check;

import org.jspecify.annotations.Nullable;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.compare.search.ErrorHandlingComparison;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.ExpectedCounts;
import org.yaccls.core.rewrite.proposal.Proposal;
import org.yaccls.core.rewrite.proposal.Rewrite;
import org.yaccls.core.rewrite.proposal.RewriteContext;

/**
 * Makes a checked proposal on the present text, brings {@code %expect} up to date, and gives the result its title. The
 * check may be from an earlier text with the same grammar. No tables are built unless an action has come or gone since.
 */
public final class FixWriter {
    private final RewriteContext context;

    public FixWriter(RewriteContext context) {
        this.context = context;
    }

    /**
     * Null if the proposal no longer gives the grammar that was checked.
     *
     * @param group the conflicts that it is offered for, if any
     */
    public @Nullable WrittenFix write(CheckedProposal earlier, @Nullable ConflictGroup group) {
        Proposal proposal = earlier.proposal();
        RewriteContext.Made made = context.make(proposal);
        if (made == null || !made.result().source().map().specification().equals(earlier.result())) {
            return null;
        }
        Proposal.Result result = made.result();
        EditWarnings warnings = made.warnings();
        String refusal = warnings.refusal();
        if (refusal != null) {
            return refused(earlier, refusal);
        }

        boolean stillHolds = earlier.checkedText().equals(context.source().text())
                || CodeFacts.of(context, result).equals(earlier.code());
        CheckedProposal checked = stillHolds ? earlier : new Checker(context).checkAny(proposal);
        if (checked == null) {
            return null;
        }
        GrammarSource updated = withExpectations(result.source(), checked.counts());
        if (updated == null) {
            return null;
        }

        int addedLines = updated.linesAddedTo(context.source());
        Title title = new Title(context, checked, warnings, group);
        boolean isSafe = isSafe(checked, title);
        Rewrite rewrite = new Rewrite(
                proposal.id(),
                title.text(addedLines),
                updated.text(),
                checked.removed(),
                checked.effect(),
                isSafe,
                null);
        return new WrittenFix(rewrite, checked, addedLines, title.tellsOfLoss());
    }

    private WrittenFix refused(CheckedProposal checked, String reason) {
        String title = Title.ofEdit(checked.proposal(), checked.removed());
        Rewrite rewrite = Rewrite.refused(checked.proposal().id(), title, context.source(), checked.removed(), reason);
        return new WrittenFix(rewrite, checked, 0, /* keepsLoss= */ false);
    }

    private boolean isSafe(CheckedProposal checked, Title title) {
        boolean noProgramCanTell =
                checked.onFaultyInput() == ErrorHandlingComparison.Finding.NONE || onlyAccepts(checked);
        return checked.removed() > 0
                && checked.proposal().choice() != Proposal.Choice.READING
                && noProgramCanTell
                && !title.warns();
    }

    /** A parser with no code and no recovery can show nothing but whether it accepts. */
    private boolean onlyAccepts(CheckedProposal checked) {
        return checked.effect().ruledOut().contains(Difference.Kind.NOW_REJECTED)
                && context.source().hasNoCodeOrRecovery();
    }

    /**
     * If {@code %expect} was right, it stays right, or the result is null. If it was wrong, it is only lowered, so that
     * it never hides a conflict.
     */
    private @Nullable GrammarSource withExpectations(GrammarSource result, Acceptance.Counts counts) {
        boolean wasRight = !new Acceptance(
                        Acceptance.Counts.of(context.table()), context.source().map())
                .hasMismatch();
        GrammarSource updated = ExpectedCounts.update(result, counts, wasRight);
        if (updated != null && wasRight && new Acceptance(counts, updated.map()).hasMismatch()) {
            return null;
        }
        return updated;
    }
}

package org.yaccls.core.rewrite.proposal;

import java.util.List;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.edit.GrammarSource;

/** One kind of rewrite. It only proposes: what a proposal does, and whether it is offered, is decided by the {@code Checker}. */
public interface RewriteProvider {
    /** Proposals to remove a group of conflicts. */
    default List<Ways> fixes(RewriteContext context, ConflictGroup group) {
        return List.of();
    }

    /** Proposals for a place or a selection, whether or not a conflict is there. */
    default List<Proposal> refactorings(Selection selection) {
        return List.of();
    }

    /** About how many alternatives one of its refactorings writes, if that can be many. */
    default int alternativesWrittenBy(Proposal refactoring, GrammarSource source) {
        return 1;
    }

    /** Whether it proposes the same for every group of one root cause, so that one check serves them all. */
    default boolean fixesRootCause() {
        return false;
    }

    /** Whether a proposal that uncovers or moves a conflict is worth a further step that removes that one. */
    default boolean mayUncoverConflicts() {
        return false;
    }

    /** Whether it only accepts what the parser does, and so must not stand in for a remedy that takes the author. */
    default boolean onlySilences() {
        return false;
    }

    /** Whether it is asked only if the providers before it have no small fix to recommend. */
    default boolean isLastResort() {
        return false;
    }
}

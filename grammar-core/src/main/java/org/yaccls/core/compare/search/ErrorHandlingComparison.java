package org.yaccls.core.compare.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.compare.lockstep.Lockstep;
import org.yaccls.core.compare.lockstep.OldOrNew;
import org.yaccls.core.compare.lockstep.SharedAlphabet;
import org.yaccls.core.compare.lockstep.StackSegment;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.lockstep.StatePair;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.compare.sentence.SentenceBuilder;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;

/**
 * Tries to prove that two parsers do the same on input with syntax errors, which a fix needs to count as safe.
 *
 * <p>With their default reductions, they must run the same actions and stop at the same token. Recovery then pops
 * states until one shifts {@code error}. So wherever the stacks differ, they must hold values with the same
 * destructors, and a state that shifts {@code error} may stand only on top of both.
 */
public final class ErrorHandlingComparison implements OutwardSearch.Observer {
    /** The first difference that could not be ruled out. */
    public enum Finding {
        NONE,
        OTHER_RECOVERY,
        OTHER_DESTRUCTORS,
        OTHER_ACTIONS,
        /** The new parser may report an error where the old one reads on. */
        EARLIER_ERROR,
        /** The search did not finish, or cannot follow these parsers. */
        UNKNOWN
    }

    private final Lockstep lockstep;
    private final SymbolCleanup cleanup;
    private final int errorToken;
    private Finding finding = Finding.NONE;

    public ErrorHandlingComparison(Lockstep lockstep, SymbolCleanup cleanup) {
        this.lockstep = lockstep;
        this.cleanup = cleanup;
        this.errorToken = lockstep.alphabet().errorToken();
    }

    public Finding search(SentenceBuilder sentences, Budget budget, Cancellation cancellation) {
        OutwardSearch search = new OutwardSearch(lockstep, sentences, this, budget, cancellation);
        boolean isFinished = search.run();
        for (StatePair states : search.pairs()) {
            if (shiftsError(OldOrNew.OLD, states.before()) != shiftsError(OldOrNew.NEW, states.after())) {
                return Finding.OTHER_RECOVERY;
            }
        }
        return finding == Finding.NONE && !isFinished ? Finding.UNKNOWN : finding;
    }

    @Override
    public @Nullable StackWindow toFollow(StackWindow window) {
        return window.withoutGaps();
    }

    @Override
    public void meet(StackWindow window, FrozenBits tokens, SymbolString input) {
        if (finding == Finding.NONE) {
            finding = judge(window);
        }
    }

    private Finding judge(StackWindow window) {
        if (window.differenceKind() == Difference.Kind.NOW_ACCEPTED) {
            // The old parser gave up on the start of a valid input, which is what a fix is for.
            return Finding.NONE;
        }
        if (recoversInside(OldOrNew.OLD, window) || recoversInside(OldOrNew.NEW, window)) {
            return Finding.OTHER_RECOVERY;
        }
        if (window.differenceKind() == Difference.Kind.NOW_REJECTED) {
            return Finding.EARLIER_ERROR;
        }
        if (!destructors(OldOrNew.OLD, window).equals(destructors(OldOrNew.NEW, window))) {
            return Finding.OTHER_DESTRUCTORS;
        }
        return window.mismatch() == StackWindow.Mismatch.NONE ? Finding.NONE : Finding.OTHER_ACTIONS;
    }

    /**
     * Whether a state below the top of the window shifts {@code error}. Entries that both stacks share are left out,
     * since {@link #search} compares their states in pairs.
     */
    private boolean recoversInside(OldOrNew side, StackWindow window) {
        List<StackSegment.Entry> entries = window.part(side).entries();
        for (int i = lockstep.entriesInStep(window); i < entries.size() - 1; i++) {
            if (shiftsError(side, entries.get(i).state())) {
                return true;
            }
        }
        return false;
    }

    private boolean shiftsError(OldOrNew side, int state) {
        return errorToken != SharedAlphabet.MISSING && lockstep.moves(side).shifts(state, errorToken);
    }

    private List<String> destructors(OldOrNew side, StackWindow window) {
        Automaton automaton = lockstep.moves(side).automaton();
        return window.part(side).entries().stream()
                .map(entry -> cleanup.of(side).get(automaton.accessingSymbol(entry.state())))
                .filter(code -> !code.isEmpty())
                .toList();
    }

    @Override
    public boolean hasSeenEnough() {
        return finding != Finding.NONE;
    }
}

package org.yaccls.core.rewrite;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A rewrite that has been made in memory and checked.
 *
 * @param removed by how much the generator's count of conflicts falls
 * @param isSafe whether it can be applied unseen: it removes conflicts, picks no reading for the user, and every action
 *     runs as before
 * @param refusal why it cannot be applied although it would work on the bare grammar; the text is then unchanged
 */
public record Rewrite(
        Kind kind,
        String title,
        String text,
        int removed,
        boolean isSafe,
        @Nullable String refusal) {
    /** From the least invasive to the most. The labels are public. */
    public enum Kind {
        REDUNDANT,
        MERGE,
        PRECEDENCE,
        IELR,
        RECURSION,
        SPLIT,
        INLINE,
        EXTRACT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}

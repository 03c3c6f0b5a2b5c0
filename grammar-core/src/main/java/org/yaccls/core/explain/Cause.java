package org.yaccls.core.explain;

import java.util.Locale;

/** Why a conflict exists. The labels are public. */
public enum Cause {
    AMBIGUOUS,
    NEEDS_LOOKAHEAD,
    LALR_ONLY,
    UNDECIDED;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

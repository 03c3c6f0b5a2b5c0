package org.yaccls.core.text;

import java.util.Locale;

/** The kinds of diagnostic. Their labels are public and listed in docs/diagnostics.md. */
public enum Code {
    SYNTAX,
    INVALID_DECLARATION,
    UNDEFINED_SYMBOL,
    USELESS_NONTERMINAL,
    USELESS_RULE,
    RULE_NEVER_REDUCED,
    SHIFT_REDUCE,
    REDUCE_REDUCE,
    EXPECT_MISMATCH,
    EXPECT_IGNORED,
    LALR_CHANGES_DECISION,
    ANNOTATION,
    MARKER_UNMATCHED,
    MARKER_OVERLAP,
    NESTED_DECIDES,
    NESTED_UNDECIDED,
    HANDLER_MISSING,
    HANDLER_MISMATCH,
    BASELINE_GONE,
    BASELINE_FILE,
    TOO_LARGE,
    PROJECT_FILE,
    INTERNAL_ERROR;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isOnByDefault() {
        return true;
    }

    public boolean isConflict() {
        return this == SHIFT_REDUCE || this == REDUCE_REDUCE;
    }
}

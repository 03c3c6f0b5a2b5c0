package org.yaccls.core.syntax;

/** Which tables the grammar asks its generator for. */
public record TableOptions(Construction construction, boolean keepUnreachableStates, boolean glr) {
    /** How states with the same items are merged. */
    public enum Construction {
        LALR,
        IELR,
        CANONICAL_LR
    }
}

package org.yaccls.core.syntax;

import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Span;

/** The conflict counts that a grammar or one rule declares. A count that is not declared is null. */
public record Expectation(
        @Nullable Count shiftReduce, @Nullable Count reduceReduce) {
    public static final Expectation NONE = new Expectation(null, null);

    /** A declared count and its directive. */
    public record Count(int value, Span span) {}
}

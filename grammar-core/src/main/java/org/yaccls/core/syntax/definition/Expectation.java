package org.yaccls.core.syntax.definition;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Span;

/** The conflict counts that a grammar or one rule declares. A count that is not declared is null. */
public record Expectation(
        @Nullable Count shiftReduce, @Nullable Count reduceReduce) {
    public static final Expectation NONE = new Expectation(null, null);

    /** A declared count and its directive. */
    public record Count(int value, Span span) {}

    public boolean isEmpty() {
        return shiftReduce == null && reduceReduce == null;
    }

    boolean hasSpan(Predicate<Span> test) {
        return (shiftReduce != null && test.test(shiftReduce.span))
                || (reduceReduce != null && test.test(reduceReduce.span));
    }

    Expectation moved(UnaryOperator<Span> move) {
        return isEmpty() ? this : new Expectation(moved(shiftReduce, move), moved(reduceReduce, move));
    }

    private static @Nullable Count moved(@Nullable Count count, UnaryOperator<Span> move) {
        return count == null ? null : new Count(count.value, move.apply(count.span));
    }
}

package org.yaccls.core.text;

import org.jspecify.annotations.Nullable;

/** A half-open range of UTF-16 offsets. */
public record Span(int start, int end) {
    public Span through(Span last) {
        return new Span(start, last.end);
    }

    /** Ends count as inside, since a cursor there still touches the text. */
    public boolean touches(Span other) {
        return start <= other.end && other.start <= end;
    }

    public Span shifted(int distance) {
        return new Span(start + distance, end + distance);
    }

    public String of(String text) {
        return text.substring(start, end);
    }

    // Written out, as the methods that Java makes for a record are slow under its quick compiler.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && start == that.start && end == that.end;
    }

    @Override
    public int hashCode() {
        return 31 * start + end;
    }
}

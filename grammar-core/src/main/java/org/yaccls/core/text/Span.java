package org.yaccls.core.text;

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
}

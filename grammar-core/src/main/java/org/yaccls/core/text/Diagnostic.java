package org.yaccls.core.text;

import java.util.ArrayList;
import java.util.List;

/** A finding in a grammar's text. The message is plain text and stands alone. */
public record Diagnostic(Code code, Severity severity, Span span, String message, List<Related> related) {
    /** Another place that bears on the finding. */
    public record Related(Span span, String message) {}

    public static Diagnostic error(Code code, Span span, String message) {
        return new Diagnostic(code, Severity.ERROR, span, message, List.of());
    }

    public static Diagnostic warning(Code code, Span span, String message) {
        return new Diagnostic(code, Severity.WARNING, span, message, List.of());
    }

    public Diagnostic seeAlso(Span place, String note) {
        List<Related> more = new ArrayList<>(related);
        more.add(new Related(place, note));
        return new Diagnostic(code, severity, span, message, List.copyOf(more));
    }

    public Diagnostic withSeverity(Severity other) {
        return new Diagnostic(code, other, span, message, related);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}

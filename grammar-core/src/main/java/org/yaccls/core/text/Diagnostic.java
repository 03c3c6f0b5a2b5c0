package org.yaccls.core.text;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A finding in a grammar's text. The message is plain text and stands alone. */
public record Diagnostic(
        Code code,
        Severity severity,
        Span span,
        String message,
        List<Related> related,
        @Nullable Fix fix) {
    /** Another place that bears on the finding. */
    public record Related(Span span, String message) {}

    /** The evident way to mend it. */
    public record Fix(String title, Edit edit) {}

    public Diagnostic(Code code, Severity severity, Span span, String message, List<Related> related) {
        this(code, severity, span, message, related, null);
    }

    public static Diagnostic error(Code code, Span span, String message) {
        return new Diagnostic(code, Severity.ERROR, span, message, List.of());
    }

    public static Diagnostic warning(Code code, Span span, String message) {
        return new Diagnostic(code, Severity.WARNING, span, message, List.of());
    }

    public Diagnostic seeAlso(Span place, String note) {
        return new Diagnostic(
                code,
                severity,
                span,
                message,
                Stream.concat(related.stream(), Stream.of(new Related(place, note)))
                        .toList(),
                fix);
    }

    public Diagnostic fixedBy(String title, Span place, String replacement) {
        return new Diagnostic(code, severity, span, message, related, new Fix(title, new Edit(place, replacement)));
    }

    /** Asks whether a word was meant, if there is one, and offers to put it in the place of the marked text. */
    public Diagnostic meaning(Optional<String> meant) {
        return meant.map(word -> new Diagnostic(code, severity, span, message + " Did you mean " + word + "?", related)
                        .fixedBy("Change to " + word, span, word))
                .orElse(this);
    }

    public Diagnostic withSeverity(Severity other) {
        return new Diagnostic(code, other, span, message, related, fix);
    }

    /** Every place that it speaks of. */
    public Stream<Span> spans() {
        return Stream.of(
                        Stream.of(span),
                        related.stream().map(Related::span),
                        Stream.ofNullable(fix).map(one -> one.edit.span()))
                .flatMap(spans -> spans);
    }

    public Diagnostic moved(UnaryOperator<Span> move) {
        return new Diagnostic(
                code,
                severity,
                move.apply(span),
                message,
                related.stream()
                        .map(other -> new Related(move.apply(other.span), other.message))
                        .toList(),
                fix == null ? null : new Fix(fix.title, new Edit(move.apply(fix.edit.span()), fix.edit.text())));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}

package org.yaccls.server.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * Where the parts of an analysed text are in the text that the user has now.
 *
 * @param lines those of the present text
 * @param move gives null for a span that has since been edited
 */
public record Placement(Lines lines, Function<Span, @Nullable Span> move) {
    public static Placement unmoved(Lines lines) {
        return new Placement(lines, span -> span);
    }

    public @Nullable Span of(Span span) {
        return move.apply(span);
    }

    public @Nullable Diagnostic of(Diagnostic diagnostic) {
        Span span = of(diagnostic.span());
        if (span == null) {
            return null;
        }
        List<Diagnostic.Related> related = new ArrayList<>();
        for (Diagnostic.Related other : diagnostic.related()) {
            Span place = of(other.span());
            if (place != null) {
                related.add(new Diagnostic.Related(place, other.message()));
            }
        }
        return new Diagnostic(diagnostic.code(), diagnostic.severity(), span, diagnostic.message(), related);
    }
}

package org.yaccls.core.syntax.reader;

import java.util.List;
import org.yaccls.core.text.Span;

/** A symbol, an action, or a call of a parameterised rule. */
public record Term(String name, List<Term> arguments, Span span) {
    private static final String ACTION = "{}";

    public static Term symbol(String name, Span span) {
        return new Term(name, List.of(), span);
    }

    public static Term action(Span span) {
        return symbol(ACTION, span);
    }

    boolean isAction() {
        return name.equals(ACTION);
    }
}

package org.yaccls.core.edit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One word of a {@link Draft}: a symbol, an action or a directive. Parts are compared by identity. */
public final class Part {
    /** What a part is. */
    public enum Kind {
        SYMBOL,
        ACTION,
        DIRECTIVE
    }

    final Kind kind;

    /** The white space and comments before it. */
    String gap;

    /** A symbol's or directive's text, or what stands before an action's brace. */
    String spelling;

    /** The name in brackets after it. */
    @Nullable
    String label;

    @Nullable
    String type;

    /** The index of a symbol in the definition; -1 for a new one, and for other parts. */
    int symbol = -1;

    Snippet code = Snippet.of("");

    Part(Kind kind, String gap, String spelling) {
        this.kind = kind;
        this.gap = gap;
        this.spelling = spelling;
    }

    public static Part symbol(String spelling, @Nullable String type) {
        Part part = new Part(Kind.SYMBOL, " ", spelling);
        part.type = type;
        return part;
    }

    static Part action(Snippet code) {
        Part part = new Part(Kind.ACTION, " ", "");
        part.code = code;
        return part;
    }

    public boolean isAction() {
        return kind == Kind.ACTION;
    }

    public int symbol() {
        return symbol;
    }

    public @Nullable String type() {
        return type;
    }

    public String spelling() {
        return spelling;
    }

    /** What an action calls it by name. */
    String name() {
        return label != null ? label : kind == Kind.SYMBOL ? spelling : "";
    }

    boolean isDirective(String... names) {
        return kind == Kind.DIRECTIVE && Arrays.stream(names).anyMatch(spelling::startsWith);
    }
}

package org.yaccls.core.syntax;

import java.util.List;
import org.yaccls.core.text.Edit;

/** The input language of one parser generator. */
public interface Dialect {
    /** What a declaration does with the symbols that it names. */
    enum Declares {
        TOKENS,
        PRECEDENCE,
        TYPES,
        MENTIONS,
        NOTHING
    }

    /** Public: it stands in the JSON, and chooses the dialect in settings. */
    String name();

    /** Never fails. */
    Reading read(String text);

    /** The same result as {@link #read}, with as much as possible taken from this dialect's reading of an earlier text. */
    default Reading reread(String text, Reading earlier) {
        return read(text);
    }

    /** How strongly a file looks like this dialect: 0 for not at all, 100 for a name that no other uses. */
    int claim(String fileName, String text);

    /** By the first word of the declaration. */
    Declares declares(String directive);

    /** A comment that can stand anywhere between two words of the grammar. */
    default String comment(String content) {
        return "/* " + content + " */";
    }

    /** The edits that hand a conflict to a new handler; none if the generator has no such thing. */
    default List<Edit> postpone(Reading reading, Handlers.Request request) {
        return List.of();
    }

    /** Whether rewrites can be written in it. */
    default boolean isRewritable() {
        return false;
    }
}

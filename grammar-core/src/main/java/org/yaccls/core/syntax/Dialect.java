package org.yaccls.core.syntax;

import java.util.List;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Span;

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

    default Glossary glossary() {
        return Glossary.NONE;
    }

    /** The one spelling under which the generator knows a literal. */
    default String canonical(String spelling) {
        return spelling;
    }

    /** Whether a symbol can be called so. */
    default boolean isName(String word) {
        return word.matches("[A-Za-z_]\\w*");
    }

    /** How the code of an action names values, if yaccls can tell. */
    default Reference.Style referenceStyle() {
        return Reference.Style.NONE;
    }

    /** The references in the code of an action. */
    default List<Reference> references(String text, Span action) {
        return List.of();
    }

    /** Whether the generator warns of default actions, unused values and empty rules as Bison does. */
    default boolean hasBisonsWarnings() {
        return false;
    }

    default boolean canBeFormatted() {
        return false;
    }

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

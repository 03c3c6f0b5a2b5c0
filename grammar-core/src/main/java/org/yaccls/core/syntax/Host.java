package org.yaccls.core.syntax;

import java.util.Map;

/**
 * What the actions are written for.
 *
 * @param hasSplitStack whether the parser keeps a GLR stack, which changes the names that actions can use
 * @param variables the values of the grammar's {@code %define}s
 */
public record Host(Language language, boolean hasSplitStack, Map<String, String> variables) {
    /** The language of the generated parser. */
    public enum Language {
        C,
        CPP,
        JAVA,
        D,
        GO,
        /** One whose code yaccls does not look into. */
        OTHER
    }
}

package org.yaccls.core.syntax;

/**
 * What one generator does differently when it builds tables.
 *
 * @param generator its name, for messages
 */
public record Conventions(String generator, Arbiter arbiter, Expecting expecting) {
    /** How it treats a declared count of conflicts. */
    public enum Expecting {
        /** A wrong count is an error, and reduce/reduce conflicts can be expected only of a GLR parser. */
        STRICT,
        /** A wrong count is an error, for either kind. */
        STRICT_FOR_BOTH,
        /** A wrong count is only reported. */
        ADVISORY,
        /** The grammar cannot declare one. */
        NEVER
    }
}

package org.yaccls.core.syntax;

/**
 * What one generator does differently when it builds tables.
 *
 * @param generator its name, for messages
 */
public record Conventions(String generator, Arbiter arbiter, Expecting expecting) {
    /** How it treats a declared count of conflicts. */
    public enum Expecting {
        /** Reduce/reduce conflicts can be expected only of a GLR parser. */
        STRICT(true, false, true),
        EACH_KIND_APART(true, true, false),
        ADVISORY(false, true, true),
        ADVISORY_FOR_SHIFTS(false, false, false),
        /** The grammar cannot declare one. */
        NEVER(false, false, false);

        public final boolean failsOnMismatch;
        public final boolean hasReduceReduce;

        /** Whether declaring one kind declares that there is none of the other. */
        public final boolean coversBothKinds;

        Expecting(boolean failsOnMismatch, boolean hasReduceReduce, boolean coversBothKinds) {
            this.failsOnMismatch = failsOnMismatch;
            this.hasReduceReduce = hasReduceReduce;
            this.coversBothKinds = coversBothKinds;
        }
    }
}

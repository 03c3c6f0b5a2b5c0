package org.yaccls.core.api;

/** Resolves conflicts while a sentence is parsed. */
@FunctionalInterface
public interface ConflictHandler {
    /** Calls {@link Decision#shift} or {@link Decision#reduce}, or neither for the generator's default. */
    void decide(Decision decision);
}

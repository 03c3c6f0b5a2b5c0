package org.yaccls.core.navigate;

import org.yaccls.core.text.Span;

/**
 * One place where something is named. Mentions of the same thing have equal targets.
 *
 * @param isName false for an alias, a literal or a number, which a rename leaves alone
 */
public record Mention(Span span, Target target, Role role, boolean isName) {
    /** What can be named. */
    public enum Kind {
        SYMBOL,
        VALUE,
        CONFLICT,
        MARKER,
        RULE_LABEL
    }

    /**
     * A thing with a name.
     *
     * @param name for a token with an alias, the declared one
     * @param scope for a value, the offset of the symbol or action that has it; otherwise 0
     */
    public record Target(Kind kind, String name, int scope) {
        public static Target symbol(String name) {
            return new Target(Kind.SYMBOL, name, 0);
        }
    }

    /** What a mention does. */
    public enum Role {
        /** The head of a rule, or where a name is given. */
        DEFINITION,
        /** In {@code %token}, or a declaration of precedence. */
        DECLARATION,
        /** On the right-hand side of a rule. */
        USE,
        OTHER
    }
}

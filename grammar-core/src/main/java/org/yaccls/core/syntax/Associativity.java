package org.yaccls.core.syntax;

/** How a token groups with a rule of its own precedence level. */
public enum Associativity {
    LEFT,
    RIGHT,
    /** The combination is a syntax error. */
    NONASSOC,
    /** The level orders the token against others, and leaves a tie open. */
    UNSPECIFIED
}

package org.yaccls.core.lint;

import java.util.List;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Diagnostic;

/**
 * One check for a likely mistake. It overrides some of the methods, keeps no state, and is listed in {@link Lints}.
 * Lints run only on a grammar that has tables.
 */
interface Lint {
    /**
     * Adds the findings in one alternative. They must lie in its rule, and depend only on that rule's text and on the
     * {@link LintContext}, because they are reused after an edit elsewhere.
     */
    default void checkAlternative(CheckedAlternative alternative, List<Diagnostic> found) {}

    /** The same for a whole rule, with its left-hand side and all between its alternatives. */
    default void checkRule(LintContext context, String text, SyntaxNode rule, List<Diagnostic> found) {}

    /** Adds the findings that take the whole grammar. It runs after every edit, so it must be quick. */
    default void checkGrammar(CheckedGrammar grammar, List<Diagnostic> found) {}

    /** The same for those that take its parse table. */
    default void checkTable(CheckedGrammar grammar, ParseTable table, List<Diagnostic> found) {}
}

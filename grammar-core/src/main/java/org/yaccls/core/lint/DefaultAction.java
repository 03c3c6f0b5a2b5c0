package org.yaccls.core.lint;

import java.util.List;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;

/** Finds the alternatives of a typed nonterminal that have no action, and that {@code $$ = $1} gives no value of that type. */
final class DefaultAction {
    private DefaultAction() {}

    static void check(CheckedAlternative alternative, List<Diagnostic> found) {
        String wanted = alternative.scope().finalAction() == null ? alternative.type(0) : null;
        String given = wanted == null || alternative.length() == 0 ? null : alternative.type(1);
        if (wanted != null && !wanted.equals(given)) {
            String cause = alternative.length() == 0
                    ? "this empty alternative has no action to give it one"
                    : "without an action it takes that of "
                            + alternative.scope().spelling(1) + ", which has "
                            + (given == null ? "no type" : "the type <" + given + ">");
            found.add(Diagnostic.warning(
                    Code.TYPE_CLASH,
                    alternative.span(),
                    alternative.scope().spelling(0) + " has a value of type <" + wanted + ">, but " + cause + "."));
        }
    }
}

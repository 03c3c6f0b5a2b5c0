package org.yaccls.core.edit;

import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.syntax.Token;
import org.yaccls.core.text.Edit;

/** Where a new declaration goes. */
public final class DeclarationPlace {
    private DeclarationPlace() {}

    /** After the declarations of symbols, so that no token changes its number. Null if the text has no rules. */
    public static @Nullable Edit afterSymbols(Reading reading, String declaration) {
        int mark = rulesStart(reading);
        if (mark < 0) {
            return null;
        }
        return reading.tree().nodes().stream()
                .filter(node -> node.span().end() <= mark
                        && node.kind() == SyntaxNode.Kind.DECLARATION
                        && reading.declares(node) != Dialect.Declares.NOTHING
                        && reading.declares(node) != Dialect.Declares.MENTIONS)
                .reduce((earlier, later) -> later)
                .map(last -> Layout.lineAfter(reading.text(), last.span().end(), declaration))
                .orElseGet(() -> Layout.lineBefore(reading.text(), mark, declaration));
    }

    /** The mark that opens the rules or, in a dialect without one, the first rule; -1 if there is neither. */
    static int rulesStart(Reading reading) {
        return reading.tree().children().stream()
                .filter(child -> child instanceof Token token
                        ? token.kind() == Token.Kind.SECTION_MARK
                        : ((SyntaxNode) child).kind() == SyntaxNode.Kind.RULE)
                .mapToInt(child -> child.span().start())
                .findFirst()
                .orElse(-1);
    }
}

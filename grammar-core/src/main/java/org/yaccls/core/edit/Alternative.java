package org.yaccls.core.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Span;

/**
 * An alternative as it stands in the text. Two are equal if they stand at the same place.
 *
 * @param block the whole rule that holds it, with the left-hand side and the other alternatives
 * @param node the alternative, from its colon or bar on
 * @param entry its symbols and precedence, as the definition has them
 */
public record Alternative(SyntaxNode block, SyntaxNode node, Definition.RuleEntry entry) {
    /** Its colon or bar. */
    public Span opener() {
        return node.children().get(0).span();
    }

    /** From its first word to its last; empty, just after the colon or bar, if it has none. */
    public Span body() {
        int start = node.children().stream()
                .skip(1)
                .filter(child -> !(child instanceof Token token && token.kind().isTrivia()))
                .mapToInt(child -> child.span().start())
                .findFirst()
                .orElse(node.span().end());
        return new Span(start, node.span().end());
    }

    /** Its mid-rule actions, and then its final one if it has one. */
    public List<String> actions(String text) {
        List<String> actions = new ArrayList<>(1);
        for (Token word : node.words()) {
            if (word.kind().isAction()) {
                actions.add(word.text(text));
            }
        }
        return actions;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Alternative that && node.span().equals(that.node.span());
    }

    @Override
    public int hashCode() {
        return node.span().hashCode();
    }
}

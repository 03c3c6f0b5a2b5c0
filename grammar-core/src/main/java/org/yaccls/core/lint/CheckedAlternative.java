package org.yaccls.core.lint;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.ValueScope;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Span;

/**
 * One alternative, as a {@link Lint} sees it. Positions are those of {@code $n}: 0 is the left-hand side, and 1 the
 * first symbol or mid-rule action.
 *
 * @param text the whole grammar
 * @param uses every reference in its actions
 */
record CheckedAlternative(
        LintContext context, String text, SyntaxNode node, ValueScope scope, List<ValueScope.Use> uses) {
    CheckedAlternative(LintContext context, String text, SyntaxNode node, ValueScope scope) {
        this(context, text, node, scope, scope.uses());
    }

    /** The number of its symbols and mid-rule actions. */
    int length() {
        return scope.slots().size() - 1;
    }

    String declaredName(int position) {
        // A symbol with arguments, as btyacc has them, is a group that starts with its name.
        SyntaxElement element = scope.slots().get(position).element();
        String spelling = element instanceof SyntaxNode group
                ? group.children().get(0).span().of(text)
                : scope.spelling(position);
        return context.symbols().declaredName(spelling);
    }

    /** The declared type of a value, without the angle brackets. */
    @Nullable
    String type(int position) {
        ValueScope.Slot slot = scope.slots().get(position);
        return slot.isAction() ? slot.tag() : context.symbols().type(declaredName(position));
    }

    /** Where a finding about one position is marked: the symbol, or the opening brace of the action. */
    Span span(int position) {
        ValueScope.Slot slot = scope.slots().get(position);
        Span span = slot.element().span();
        return slot.isAction() ? new Span(span.start(), span.start() + 1) : span;
    }

    /** Where a finding about the whole is marked: its first symbol, or its colon or bar. */
    Span span() {
        return length() > 0 ? span(1) : node.children().get(0).span();
    }
}

package org.yaccls.core.lint;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.syntax.LabelledRule;
import org.yaccls.core.syntax.Labels;
import org.yaccls.core.syntax.Style;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Host;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Diagnostic;

/**
 * Finds the mistakes in labels, in the dialects whose actions have no {@code $n}. The dialect's {@link Labels} say what
 * is a mistake.
 *
 * <pre>{@code
 * sum(A) ::= sum(B) PLUS term(C). { A = B; }   // no action uses C
 * }</pre>
 */
final class LabelUses implements Lint {
    @Override
    public void checkAlternative(CheckedAlternative alternative, List<Diagnostic> found) {
        Style style = alternative.context().dialect().style();
        Labels labels = style == null ? null : style.labels();
        if (labels == null) {
            return;
        }
        Host host = alternative.context().host();
        List<String> types = new ArrayList<>();
        for (int position = 0; position <= alternative.length(); position++) {
            types.add(labels.typeOf(host, alternative.type(position), role(alternative, position)));
        }
        found.addAll(labels.check(new LabelledRule(alternative.text(), alternative.scope(), types)));
    }

    private static Definition.Role role(CheckedAlternative alternative, int position) {
        // Where there are labels, the only kind of group is a choice of tokens, such as PLUS|MINUS.
        boolean isChoiceOfTokens = alternative.scope().slots().get(position).element() instanceof SyntaxNode;
        boolean isToken =
                isChoiceOfTokens || alternative.context().symbols().isToken(alternative.declaredName(position));
        return isToken ? Definition.Role.TOKEN : Definition.Role.NONTERMINAL;
    }
}

package org.yaccls.core.dialect.bison;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.generator.Arbiter;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.text.Span;

/**
 * A rule whose symbols have no numbers yet.
 *
 * @param precedence the token after its {@code %prec}
 */
record Production(Symbol lhs, List<Symbol> rhs, @Nullable Symbol precedence, Expectation expectation, Span span) {
    Definition.RuleEntry entry(boolean precedenceFromLastToken) {
        Integer[] numbers = new Integer[rhs.size()];
        Symbol precedenceToken = precedence != null ? precedence.resolved() : null;
        for (int position = 0; position < numbers.length; position++) {
            Symbol symbol = rhs.get(position).resolved();
            numbers[position] = symbol.number;
            if (precedence == null && precedenceFromLastToken && symbol.isToken()) {
                precedenceToken = symbol;
            }
        }
        return new Definition.RuleEntry(
                lhs.number,
                List.of(numbers),
                precedenceToken == null ? Arbiter.Ruling.NO_LEVEL : precedenceToken.level,
                precedenceToken == null ? Definition.NO_TOKEN : precedenceToken.number,
                expectation,
                span);
    }
}

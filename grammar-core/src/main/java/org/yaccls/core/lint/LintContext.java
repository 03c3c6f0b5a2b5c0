package org.yaccls.core.lint;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.definition.Host;
import org.yaccls.core.text.Code;

/**
 * All that the findings in a rule may depend on, besides the rule's own text. If an edit leaves the rest equal, the findings
 * are reused in each other rule that mentions no symbol whose declaration has changed.
 *
 * @param usesEmptyDirective whether any alternative says {@code %empty}
 * @param requested the diagnostics that the project's settings turn on
 */
record LintContext(
        Dialect dialect,
        Host host,
        DeclaredSymbols symbols,
        Typing typing,
        boolean usesEmptyDirective,
        Set<Code> requested) {
    static LintContext of(Reading reading, Definition definition, DeclaredSymbols symbols, Predicate<Code> isAskedFor) {
        boolean usesEmptyDirective = false;
        for (Definition.RuleEntry rule : definition.rules()) {
            usesEmptyDirective |= rule.rhs().isEmpty()
                    && reading.text().startsWith("%empty", rule.span().start());
        }
        Set<Code> requested = Arrays.stream(Code.values()).filter(isAskedFor).collect(Collectors.toSet());
        return new LintContext(
                reading.dialect(),
                definition.host(),
                symbols,
                Typing.of(reading, definition.host()),
                usesEmptyDirective,
                requested);
    }

    boolean differsOnlyInSymbols(LintContext other) {
        return other.equals(new LintContext(dialect, host, other.symbols, typing, usesEmptyDirective, requested));
    }

    /** A lint that is off by default runs only if this holds for its code. */
    boolean isRequested(Code code) {
        return requested.contains(code);
    }

    boolean generatorWarnsOf(Dialect.Warning warning) {
        return dialect.warnings().contains(warning);
    }
}

package org.yaccls.core.lint;

import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.syntax.Reading;

/** A whole grammar, as a {@link Lint} sees it. */
record CheckedGrammar(LintContext context, Reading reading, SourceMap source) {}

package org.yaccls.core.edit.change;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Span;

/** Keeps the numbers of {@code %expect} and {@code %expect-rr}, of the grammar and of its rules, up to date. */
public final class ExpectedCounts {
    /** A count in the text, and the number of conflicts that it should state. */
    private record DeclaredCount(Expectation.Count declared, int found) {}

    private ExpectedCounts() {}

    /**
     * The text with the given counts in the place of those that it declares; null if that gives an error.
     *
     * @param mayRaise whether a count may also go up, and not only down
     */
    public static @Nullable GrammarSource update(GrammarSource source, Acceptance.Counts counts, boolean mayRaise) {
        List<Edit> edits = new ArrayList<>();
        for (DeclaredCount count : declaredCounts(source, counts)) {
            int declared = count.declared.value();
            if (count.found < declared || (mayRaise && count.found > declared)) {
                Span span = count.declared.span();
                edits.add(new Edit(span, span.of(source.text()).replaceFirst("\\w+$", String.valueOf(count.found))));
            }
        }
        return source.with(edits);
    }

    private static List<DeclaredCount> declaredCounts(GrammarSource source, Acceptance.Counts counts) {
        List<DeclaredCount> all = new ArrayList<>();
        addDeclared(all, source, source.definition().expectation(), counts.shiftReduce(), counts.reduceReduce());
        for (int rule = 0; rule < source.grammar().ruleCount(); rule++) {
            Expectation ofRule = source.map().rule(rule).expectation();
            if (!ofRule.isEmpty()) {
                addDeclared(all, source, ofRule, counts.shiftReduce(rule), counts.reduceReduce(rule));
            }
        }
        return all;
    }

    private static void addDeclared(
            List<DeclaredCount> all, GrammarSource source, Expectation expectation, int shiftReduce, int reduceReduce) {
        if (expectation.shiftReduce() != null) {
            all.add(new DeclaredCount(expectation.shiftReduce(), shiftReduce));
        }
        if (expectation.reduceReduce() != null && source.definition().options().expectsReduceReduce()) {
            all.add(new DeclaredCount(expectation.reduceReduce(), reduceReduce));
        }
    }
}

package org.yaccls.core.assist;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.change.ExpectedCounts;
import org.yaccls.core.edit.change.GrammarChanges;
import org.yaccls.core.generator.Conventions;
import org.yaccls.core.syntax.Style;
import org.yaccls.core.syntax.definition.Expectation;

/** Adds {@code %expect} and {@code %expect-rr}, or makes their counts right. */
final class CorrectExpect {
    private CorrectExpect() {}

    /** Empty where no count can make the generator accept the conflicts. */
    static Optional<Assist> offer(GrammarSource source, Model model) {
        Acceptance.Counts counts = Acceptance.Counts.of(model.table());
        if (source.definition().options().conventions().expecting() == Conventions.Expecting.NEVER) {
            return Optional.empty();
        }
        GrammarSource after = withRightCounts(source, counts);
        if (after == null || after.text().equals(source.text())) {
            return Optional.empty();
        }
        boolean correctsOnlyRules = after.definition().expectation().equals(Expectation.NONE);
        String title = correctsOnlyRules ? "Correct the counts of %expect in the rules" : title(counts, model.table());
        return Optional.of(new Assist("expect", title, after.text()));
    }

    /** The text with counts that the generator accepts; null if there are none. */
    static @Nullable GrammarSource withRightCounts(GrammarSource source, Acceptance.Counts counts) {
        GrammarSource corrected = ExpectedCounts.update(source, counts, /* mayRaise= */ true);
        if (corrected == null) {
            return null;
        }
        // A grammar that counts rule by rule gets no count for the whole as well.
        boolean correctsOnlyRules = !corrected.text().equals(source.text())
                && source.definition().expectation().equals(Expectation.NONE);
        GrammarSource after = correctsOnlyRules ? corrected : withMissingCounts(corrected, counts);
        return after == null || new Acceptance(counts, after.map()).hasMismatch() ? null : after;
    }

    private static @Nullable GrammarSource withMissingCounts(GrammarSource source, Acceptance.Counts counts) {
        Expectation declared = source.definition().expectation();
        GrammarChanges changes = new GrammarChanges(source, new EditWarnings());
        if (declared.shiftReduce() == null && counts.shiftReduce() > 0) {
            Style style = source.reading().dialect().style();
            changes.declare(style == null ? "%expect " + counts.shiftReduce() : style.expect(counts.shiftReduce()));
        }
        if (declared.reduceReduce() == null
                && counts.reduceReduce() > 0
                && source.definition().options().expectsReduceReduce()) {
            changes.declare("%expect-rr " + counts.reduceReduce());
        }
        return changes.apply();
    }

    private static String title(Acceptance.Counts counts, ParseTable table) {
        String reduceReduce = counts.reduceReduce() > 0 ? " and " + counts.reduceReduce() + " reduce/reduce" : "";
        String noun = table.conflictCount() == 1 ? " conflict" : " conflicts";
        return "Expect " + counts.shiftReduce() + " shift/reduce" + reduceReduce + noun + " with %expect";
    }
}

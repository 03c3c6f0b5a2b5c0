package org.yaccls.core.automaton;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;

/** How many states and conflicts each {@link TableKind} would give a grammar, for the report. */
public final class TableSizes {
    /** The work for canonical LR(1), in states visited. Some small grammars have millions. */
    private static final int MAX_CANONICAL_STEPS = 70_000;

    /** The counts of one table. */
    public record Size(int states, int shiftReduce, int reduceReduce) {
        static Size of(ParseTable table) {
            return new Size(table.stateCount(), table.shiftReduceCount(), table.reduceReduceCount());
        }
    }

    private TableSizes() {}

    /** A kind whose table is too large is left out. */
    public static Map<TableKind, Size> of(Tables tables, Cancellation cancellation) {
        Map<TableKind, Size> sizes = new EnumMap<>(TableKind.class);
        try {
            sizes.put(TableKind.LALR, Size.of(TableKind.LALR.build(tables, cancellation)));
            sizes.put(TableKind.IELR, Size.of(TableKind.IELR.build(tables, cancellation)));
            ParseTable canonical = smallCanonical(tables, cancellation);
            sizes.put(TableKind.CANONICAL, Size.of(canonical));
            sizes.put(TableKind.MERGED, Size.of(TableKind.merge(canonical, cancellation)));
        } catch (TooLargeException tooLarge) {
            // Each of these takes more room or work than the one before, so the rest would fail too.
        }
        return sizes;
    }

    /** The merged table, unless it would take too long for a view in which it is only one part. */
    public static Optional<ParseTable> mergedIfSmall(Tables tables, Cancellation cancellation) {
        try {
            return Optional.of(TableKind.merge(smallCanonical(tables, cancellation), cancellation));
        } catch (TooLargeException tooLarge) {
            return Optional.empty();
        }
    }

    /** The construction checks for cancellation once for each state that it visits, so counting the checks bounds it. */
    private static ParseTable smallCanonical(Tables tables, Cancellation cancellation) {
        Budget budget = new Budget(MAX_CANONICAL_STEPS, cancellation);
        return TableKind.CANONICAL.build(tables, () -> {
            budget.spend(1);
            if (budget.isSpent()) {
                throw TooLargeException.over(MAX_CANONICAL_STEPS, "steps");
            }
        });
    }
}

package org.yaccls.core.catalogue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;

/**
 * The test of a user's catalogue entry. Each pattern must match, with the same variables: every {@code reduce} pattern
 * a different reduced rule, every other pattern any item of its kind.
 */
public record ShapePattern(List<RulePattern> reduce, List<RulePattern> shift, List<RulePattern> hidden)
        implements Predicate<Situation> {
    public static final int MAX_PATTERNS = 8;
    private static final int STEPS = 100_000;

    @Override
    public boolean test(Situation situation) {
        return matchesFrom(0, situation, new HashMap<>(), new HashSet<>(), new Budget(STEPS, Cancellation.NEVER));
    }

    private boolean matchesFrom(
            int index, Situation situation, Map<String, List<Integer>> bound, Set<Integer> used, Budget budget) {
        List<RulePattern> patterns =
                Stream.of(reduce, shift, hidden).flatMap(List::stream).toList();
        if (index == patterns.size()) {
            return true;
        }
        Grammar grammar = situation.grammar();
        boolean isReduce = index < reduce.size();
        List<Integer> items = isReduce
                ? situation.reducedRules().stream().map(grammar::lastItem).toList()
                : index < reduce.size() + shift.size() ? situation.shiftItems() : situation.hiddenItems();
        for (int item : items) {
            Set<Integer> nowUsed = new HashSet<>(used);
            if ((!isReduce || nowUsed.add(item))
                    && patterns.get(index)
                            .matches(
                                    grammar,
                                    item,
                                    bound,
                                    budget,
                                    () -> matchesFrom(index + 1, situation, bound, nowUsed, budget))) {
                return true;
            }
        }
        return false;
    }
}

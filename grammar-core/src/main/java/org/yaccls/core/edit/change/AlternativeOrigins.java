package org.yaccls.core.edit.change;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.support.IntList;

/**
 * Says which alternative of the original text each alternative of a rewritten one stands for, so that the two parsers
 * can be compared action by action. Alternatives go by their index in {@link GrammarSource#alternatives}.
 *
 * @param origins one for each alternative of the rewritten text; {@link #NEW} if it has none
 * @param withMovedAction the original alternatives whose actions now run as part of others
 */
public record AlternativeOrigins(List<Integer> origins, Set<Integer> withMovedAction) {
    public static final int NEW = -1;

    public static AlternativeOrigins of(GrammarSource original) {
        return new AlternativeOrigins(
                IntStream.range(0, original.alternatives().size()).boxed().toList(), Set.of());
    }

    /**
     * The origins after one more step, which has led to the given text. A nonterminal's alternatives keep their order,
     * so the n-th in the new text is the n-th that the step has written for it.
     */
    public AlternativeOrigins after(GrammarChanges step, GrammarSource result) {
        Map<String, IntList> originsByNonterminal = originsByNonterminal(step);
        List<Integer> newOrigins = new ArrayList<>(result.alternatives().size());
        for (Alternative alternative : result.alternatives()) {
            IntList remaining = originsByNonterminal.get(result.nonterminalOf(alternative));
            newOrigins.add(remaining == null || remaining.isEmpty() ? NEW : remaining.removeLast());
        }
        Set<Integer> allCarried = new HashSet<>(withMovedAction);
        List<Alternative> before = step.source().alternatives();
        for (int i = 0; i < before.size(); i++) {
            if (step.movesActionOf(before.get(i))) {
                allCarried.add(origins.get(i));
            }
        }
        return new AlternativeOrigins(newOrigins, allCarried);
    }

    /** For each nonterminal, the origins of the alternatives that the step leaves it with, in their order. */
    private Map<String, IntList> originsByNonterminal(GrammarChanges step) {
        List<Alternative> before = step.source().alternatives();
        Map<String, IntList> byNonterminal = new HashMap<>();
        // Backwards, so that the first of each list can be taken off its end.
        for (int i = before.size() - 1; i >= 0; i--) {
            Alternative alternative = before.get(i);
            IntList own =
                    byNonterminal.computeIfAbsent(step.source().nonterminalOf(alternative), name -> new IntList());
            for (int count = step.replacementCount(alternative); count > 0; count--) {
                own.add(origins.get(i));
            }
        }
        step.copies().forEach((name, originals) -> {
            IntList ofCopy = new IntList();
            for (int i = originals.size() - 1; i >= 0; i--) {
                ofCopy.add(origins.get(before.indexOf(originals.get(i))));
            }
            byNonterminal.put(name, ofCopy);
        });
        return byNonterminal;
    }
}

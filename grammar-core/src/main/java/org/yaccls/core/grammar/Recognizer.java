package org.yaccls.core.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Earley's recogniser, over strings that may hold nonterminals. */
public final class Recognizer {
    private record Progress(int item, int origin) {}

    private Recognizer() {}

    /**
     * Whether the nonterminal derives the symbols in one step or more.
     *
     * @param withoutRule a rule that may not be used at all, or -1
     * @param notAtTop a rule that may not be the first step, or -1
     */
    public static boolean derives(Grammar grammar, int nonterminal, int[] symbols, int withoutRule, int notAtTop) {
        List<Map<Integer, List<Progress>>> waiting = new ArrayList<>();
        List<Progress> scanned = predictions(grammar, nonterminal, 0, withoutRule);
        for (int position = 0; position <= symbols.length; position++) {
            Map<Integer, List<Progress>> here = new HashMap<>();
            waiting.add(here);
            Set<Progress> seen = new HashSet<>();
            Set<Integer> empty = new HashSet<>();
            Deque<Progress> todo = new ArrayDeque<>(scanned);
            while (!todo.isEmpty()) {
                Progress progress = todo.pop();
                if (!seen.add(progress)) {
                    continue;
                }
                int next = grammar.symbolAfterDot(progress.item);
                int lhs = grammar.lhs(grammar.rule(progress.item));
                if (next == Grammar.NO_SYMBOL) {
                    if (lhs == nonterminal
                            && progress.origin == 0
                            && position == symbols.length
                            && grammar.rule(progress.item) != notAtTop) {
                        return true;
                    }
                    if (progress.origin == position) {
                        empty.add(lhs);
                    }
                    todo.addAll(advanced(waiting.get(progress.origin).getOrDefault(lhs, List.of())));
                    continue;
                }
                if (!here.containsKey(next)) {
                    todo.addAll(predictions(grammar, next, position, withoutRule));
                }
                here.computeIfAbsent(next, key -> new ArrayList<>()).add(progress);
                if (empty.contains(next)) {
                    todo.addAll(advanced(List.of(progress)));
                }
            }
            scanned = position < symbols.length ? advanced(here.getOrDefault(symbols[position], List.of())) : List.of();
        }
        return false;
    }

    private static List<Progress> predictions(Grammar grammar, int symbol, int position, int withoutRule) {
        return Arrays.stream(grammar.rulesOf(symbol))
                .filter(rule -> rule != withoutRule)
                .mapToObj(rule -> new Progress(grammar.firstItem(rule), position))
                .toList();
    }

    private static List<Progress> advanced(List<Progress> waiting) {
        return waiting.stream()
                .map(progress -> new Progress(progress.item + 1, progress.origin))
                .toList();
    }
}

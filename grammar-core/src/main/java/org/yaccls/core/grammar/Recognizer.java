package org.yaccls.core.grammar;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells whether a nonterminal derives a string of symbols, which may hold nonterminals, in one step or more. It
 * follows Earley, "An Efficient Context-Free Parsing Algorithm".
 *
 * <p>For each position it collects the items that fit the string up to there, each with the position at which its rule
 * began. An item waits for the symbol after its dot, and advances when that is read or a rule for it is completed.
 */
public final class Recognizer {
    private static final int NO_RULE = -1;

    private record EarleyItem(int item, int origin) {
        EarleyItem advanced() {
            return new EarleyItem(item + 1, origin);
        }
    }

    private final Grammar grammar;
    private final int[] symbols;
    private final int forbiddenRule;

    /** For each position so far, the items there by the symbol that they wait for. */
    private final List<Map<Integer, List<EarleyItem>>> waiting = new ArrayList<>();

    private Recognizer(Grammar grammar, int[] symbols, int forbiddenRule) {
        this.symbols = symbols;
        this.grammar = grammar;
        this.forbiddenRule = forbiddenRule;
    }

    /** Whether the rules derive the sentence, which ends with {@link Grammar#END}, whatever precedence says. */
    public static boolean derives(Grammar grammar, int[] sentence) {
        return derivesWithout(grammar, grammar.accept(), sentence, NO_RULE);
    }

    /** The derivation may not use the rule at all. */
    static boolean derivesWithout(Grammar grammar, int nonterminal, int[] symbols, int rule) {
        return new Recognizer(grammar, symbols, rule).derives(nonterminal, NO_RULE);
    }

    /** The derivation may use the rule, but not as its first step. */
    static boolean derivesByOtherAlternative(Grammar grammar, int nonterminal, int[] symbols, int rule) {
        return new Recognizer(grammar, symbols, NO_RULE).derives(nonterminal, rule);
    }

    private boolean derives(int nonterminal, int forbiddenFirstRule) {
        Set<EarleyItem> items = close(predictions(nonterminal, 0), 0);
        for (int position = 0; position < symbols.length; position++) {
            items = close(advanceOver(symbols[position], position), position + 1);
        }
        for (int rule : grammar.rulesOf(nonterminal)) {
            if (rule != forbiddenFirstRule && items.contains(new EarleyItem(grammar.lastItem(rule), 0))) {
                return true;
            }
        }
        return false;
    }

    /** All the items of the next position, from those that reading a symbol led to. */
    private Set<EarleyItem> close(List<EarleyItem> start, int position) {
        Map<Integer, List<EarleyItem>> waitingHere = new HashMap<>();
        waiting.add(waitingHere);
        Set<EarleyItem> items = new HashSet<>();
        // An item may begin to wait for a nonterminal after that was completed as empty.
        Set<Integer> completedAsEmpty = new HashSet<>();
        Deque<EarleyItem> todo = new ArrayDeque<>(start);
        while (!todo.isEmpty()) {
            EarleyItem current = todo.pop();
            if (!items.add(current)) {
                continue;
            }
            int next = grammar.symbolAfterDot(current.item);
            if (next == Grammar.NO_SYMBOL) {
                int lhs = grammar.lhs(grammar.rule(current.item));
                if (current.origin == position) {
                    completedAsEmpty.add(lhs);
                }
                todo.addAll(advanceOver(lhs, current.origin));
                continue;
            }
            if (!waitingHere.containsKey(next)) {
                todo.addAll(predictions(next, position));
            }
            waitingHere.computeIfAbsent(next, key -> new ArrayList<>()).add(current);
            if (completedAsEmpty.contains(next)) {
                todo.add(current.advanced());
            }
        }
        return items;
    }

    private List<EarleyItem> predictions(int symbol, int position) {
        int next = position < symbols.length ? symbols[position] : Grammar.NO_SYMBOL;
        List<EarleyItem> predicted = new ArrayList<>();
        for (int rule : grammar.rulesOf(symbol)) {
            int first = grammar.symbolAfterDot(grammar.firstItem(rule));
            // Most rules of a large grammar start with another token than the next.
            if (rule != forbiddenRule && (first == next || !grammar.isToken(first))) {
                predicted.add(new EarleyItem(grammar.firstItem(rule), position));
            }
        }
        return predicted;
    }

    private List<EarleyItem> advanceOver(int symbol, int position) {
        return waiting.get(position).getOrDefault(symbol, List.of()).stream()
                .map(EarleyItem::advanced)
                .toList();
    }
}

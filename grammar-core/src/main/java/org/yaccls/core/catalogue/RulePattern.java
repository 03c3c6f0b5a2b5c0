package org.yaccls.core.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.Budget;

/**
 * A pattern for a rule or an item, such as {@code $S: $head... $S . ELSE ...}. The syntax is described in
 * docs/project-file.md.
 */
public final class RulePattern {
    private static final int MAX_WORDS = 24;
    private static final Pattern WORD = Pattern.compile("\"(?:\\\\.|[^\"\\\\])*\"|'(?:\\\\.|[^'\\\\])*'|:|[^\\s:]+");
    private static final String DOT = ".";
    private static final int DOT_SYMBOL = -2;

    private final List<String> words;

    private RulePattern(List<String> words) {
        this.words = words;
    }

    /** Throws {@link IllegalArgumentException} with a message for the user. */
    public static RulePattern parse(String text, boolean needsDot) {
        List<String> words = new ArrayList<>();
        WORD.matcher(text).results().forEach(word -> words.add(word.group().equals("•") ? DOT : word.group()));
        if (words.indexOf(":") != 1
                || words.lastIndexOf(":") != 1
                || words.get(0).endsWith("...")) {
            throw new IllegalArgumentException("must be one symbol, a colon, and then the right-hand side");
        }
        words.remove(1);
        if (Collections.frequency(words, DOT) != (needsDot ? 1 : 0)) {
            throw new IllegalArgumentException(
                    needsDot ? "must hold one dot, with blanks around it" : "must hold no dot");
        }
        if (words.size() > MAX_WORDS) {
            throw new IllegalArgumentException("has more than " + MAX_WORDS + " symbols");
        }
        return new RulePattern(List.copyOf(words));
    }

    /**
     * Whether the rule of the item matches in some way that {@code rest} accepts, with the variables bound that way.
     * The item's dot counts only if the pattern has one.
     */
    boolean matches(Grammar grammar, int item, Map<String, List<Integer>> bound, Budget budget, BooleanSupplier rest) {
        List<Integer> symbols = new ArrayList<>(List.of(grammar.lhs(grammar.rule(item))));
        Arrays.stream(grammar.rhs(grammar.rule(item))).forEach(symbols::add);
        if (words.contains(DOT)) {
            symbols.add(1 + grammar.dot(item), DOT_SYMBOL);
        }
        return new Match(grammar, symbols, bound, budget, rest).from(0, 0, words);
    }

    private record Match(
            Grammar grammar,
            List<Integer> symbols,
            Map<String, List<Integer>> bound,
            Budget budget,
            BooleanSupplier rest) {
        boolean from(int index, int position, List<String> words) {
            if (index == words.size()) {
                return position == symbols.size() && rest.getAsBoolean();
            }
            String word = words.get(index);
            boolean sequence = word.equals("...") || (word.startsWith("$") && word.endsWith("..."));
            int longest = sequence ? symbols.size() : Math.min(position + 1, symbols.size());
            for (int end = position + (sequence ? 0 : 1); end <= longest && !budget.isSpent(); end++) {
                budget.spend(1);
                List<Integer> taken = symbols.subList(position, end);
                boolean binds = word.startsWith("$") && !bound.containsKey(word);
                if (binds) {
                    bound.put(word, taken);
                }
                boolean matched = fits(word, taken) && from(index + 1, end, words);
                if (binds) {
                    bound.remove(word);
                }
                if (matched) {
                    return true;
                }
            }
            return false;
        }

        private boolean fits(String word, List<Integer> taken) {
            if (word.equals(DOT) || taken.contains(DOT_SYMBOL)) {
                return word.equals(DOT) && taken.contains(DOT_SYMBOL);
            }
            if (word.startsWith("$")) {
                return taken.equals(bound.get(word));
            }
            return word.equals("_")
                    || word.equals("...")
                    || grammar.name(taken.get(0)).equals(word);
        }
    }
}

package org.yaccls.server.render.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.explain.path.DerivationPath;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.Sentence;
import org.yaccls.core.support.Lazy;
import org.yaccls.server.model.AnalysedGrammar;

/** Spells symbols, rules, items and sentences. An item is a rule with a mark at the place that the parser has reached. */
public final class Notation {
    public static final String MARK = "•";
    /** How many tokens of a sentence to show on either side of the mark: in a message or hover. */
    public static final int SHORT_CONTEXT = 12;

    /** The same, where the sentence has more room. */
    public static final int MEDIUM_CONTEXT = 16;

    /** The same, in the explorer. */
    public static final int LONG_CONTEXT = 24;

    /** The same, for a sentence that is never cut. */
    public static final int WHOLE_SENTENCE = Integer.MAX_VALUE;

    private static final String ACTION = "{…}";

    private final AnalysedGrammar analysed;
    private final Grammar grammar;
    private final Lazy<Map<String, String>> spellings = new Lazy<>();

    public Notation(AnalysedGrammar analysed) {
        this.analysed = analysed;
        this.grammar = analysed.grammar();
    }

    /** A symbol as a rule spells it. */
    public String symbol(int symbol) {
        if (symbol == Grammar.NO_SYMBOL) {
            return "start of input";
        }
        return grammar.isMidRuleAction(symbol) ? ACTION : grammar.name(symbol);
    }

    /** A symbol as a sentence spells it: a token by the text that the lexer matches, or else by a readable form of its name. */
    public String word(int symbol) {
        if (grammar.isMidRuleAction(symbol)) {
            return ACTION;
        }
        if (symbol == Grammar.END) {
            return "‹end of input›";
        }
        if (!grammar.isToken(symbol)) {
            return grammar.lexeme(symbol);
        }
        return spellings
                .get(() -> analysed.explainer()
                        .readableNames(analysed.context().literals().get()))
                .getOrDefault(grammar.name(symbol), grammar.lexeme(symbol));
    }

    /** A token as the user can type it for {@code yaccls parse}: by its name if its word would mean another symbol. */
    public String parsableWord(int token) {
        String word = word(token);
        if (word.equals(grammar.name(token))) {
            return word;
        }
        boolean namesASymbol = analysed.model().source().symbols().stream()
                .anyMatch(other -> other.identifier().equals(word));
        return namesASymbol ? grammar.name(token) : word;
    }

    public String words(List<Integer> symbols) {
        return symbols.stream().map(this::word).collect(Collectors.joining(" "));
    }

    /** The shortest string of tokens that the symbols derive, cut at a limit. */
    public String shortest(List<Integer> symbols, int limit) {
        List<Integer> tokens = analysed.explainer().expansions().tokens(symbols);
        return tokens.isEmpty() ? "‹empty›" : firstWords(tokens, limit);
    }

    private String firstWords(List<Integer> tokens, int limit) {
        return tokens.size() > limit ? words(tokens.subList(0, limit)) + " " + Words.ELLIPSIS : words(tokens);
    }

    private String lastWords(List<Integer> tokens, int limit) {
        return tokens.size() > limit
                ? Words.ELLIPSIS + " " + words(tokens.subList(tokens.size() - limit, tokens.size()))
                : words(tokens);
    }

    public String action(Action action) {
        return action.isShift()
                ? "shift"
                : "reduce " + symbol(grammar.lhs(action.rule())) + Words.onLine(analysed, action.rule());
    }

    /** In backticks, for a sentence. */
    String rule(int rule) {
        return "`" + plainRule(rule) + "`";
    }

    public String plainRule(int rule) {
        return symbol(grammar.lhs(rule)) + ": " + rhs(rule);
    }

    String rhs(int rule) {
        return grammar.length(rule) == 0 ? "%empty" : symbols(grammar.firstItem(rule), grammar.lastItem(rule));
    }

    /** The symbols between the dots of two items of a rule. */
    private String symbols(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(item -> symbol(grammar.symbolAfterDot(item)))
                .collect(Collectors.joining(" "));
    }

    public String item(int item) {
        return (upTo(item) + MARK + " " + symbols(item, grammar.lastItem(grammar.rule(item)))).stripTrailing();
    }

    /** The start of an item's line, up to where the next symbol or the mark would stand. */
    private String upTo(int item) {
        int rule = grammar.rule(item);
        return (symbol(grammar.lhs(rule)) + ": " + symbols(grammar.firstItem(rule), item)).stripTrailing() + " ";
    }

    /**
     * A hidden rule, and below it the rule that ends before its mark and the one that begins after it:
     *
     * <pre>
     * stmt: decl • call
     *       │      ↳ '(' args ')'
     *       ↳ TYPE ID
     * </pre>
     *
     * Both go on one line if the left one is short enough.
     */
    public List<String> hiddenRule(DerivationPath path) {
        // Empty symbols may stand between the mark and the nonterminal that has just ended.
        int completed = path.turn() - 1;
        int lastLhs = grammar.lhs(grammar.rule(path.ascent().get(path.ascent().size() - 1)));
        while (grammar.symbolAfterDot(completed) != lastLhs) {
            completed--;
        }
        List<String> lines = new ArrayList<>(List.of(item(path.turn())));
        int leftColumn = width(upTo(completed));
        int reduced = grammar.rule(path.ascent().get(0));
        // Two rivals may end the same symbol with the same words, and then only their names differ.
        String reducedName = grammar.lhs(reduced) == lastLhs ? "" : symbol(grammar.lhs(reduced)) + ": ";
        String left = " ".repeat(leftColumn) + "↳ " + reducedName + rhs(reduced);
        if (path.descent().isEmpty()) {
            lines.add(left);
            return lines;
        }
        int rightColumn = width(upTo(path.turn()) + MARK + " ");
        String right = "↳ " + rhs(grammar.rule(path.descent().get(path.descent().size() - 1)));
        if (width(left) < rightColumn) {
            lines.add(left + " ".repeat(rightColumn - width(left)) + right);
        } else {
            lines.add(" ".repeat(leftColumn) + "│" + " ".repeat(rightColumn - leftColumn - 1) + right);
            lines.add(left);
        }
        return lines;
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    /** The leaves of a marked derivation, as rules spell them. */
    public String leaves(Derivation tree) {
        Sentence leaves = tree.frontier();
        List<String> words = new ArrayList<>();
        leaves.before().forEach(leaf -> words.add(symbol(leaf)));
        words.add(MARK);
        leaves.after().forEach(leaf -> words.add(symbol(leaf)));
        return String.join(" ", words);
    }

    /** The derivation's sentence in tokens, with at most {@code context} of them on either side of the mark. */
    public String sentence(Derivation derivation, int context) {
        return sentence(analysed.explainer().expansions().tokens(derivation.frontier()), context);
    }

    /** The end token is left out unless it is the one at the mark. */
    public String sentence(Sentence sentence, int context) {
        List<Integer> after = sentence.after();
        while (after.size() > 1 && after.get(after.size() - 1) == Grammar.END) {
            after = after.subList(0, after.size() - 1);
        }
        return (lastWords(sentence.before(), context) + " " + MARK + " " + firstWords(after, context)).strip();
    }
}

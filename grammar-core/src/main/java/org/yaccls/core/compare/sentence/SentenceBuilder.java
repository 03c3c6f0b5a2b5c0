package org.yaccls.core.compare.sentence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.compare.lockstep.OldOrNew;
import org.yaccls.core.compare.lockstep.SharedAlphabet;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.explain.sample.Completion;
import org.yaccls.core.grammar.Expansions;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.run.Parser;
import org.yaccls.core.support.FrozenBits;

/**
 * Makes whole sentences of the symbols that a search has found: it expands nonterminals to their shortest tokens, and
 * completes a prefix. Symbols go by the {@link SharedAlphabet}'s numbers; items and rules are those of the old grammar.
 */
public final class SentenceBuilder {
    /** No reader wants a longer example. */
    public static final int MAX_TOKENS = 400;

    /** Of the tokens that can come next, this many are tried. */
    private static final int MAX_NEXT_TOKENS = 6;

    /** For each action of a cell, this many sentences are made. */
    private static final int SENTENCES_PER_ACTION = 3;

    private final SharedAlphabet alphabet;
    private final Explainer before;
    private final Explainer after;
    private final Map<Integer, List<Integer>> sortedRules = new HashMap<>();

    public SentenceBuilder(SharedAlphabet alphabet, Explainer before, Explainer after) {
        this.alphabet = alphabet;
        this.before = before;
        this.after = after;
    }

    private Explainer explainer(OldOrNew side) {
        return side == OldOrNew.OLD ? before : after;
    }

    /** A token, or a nonterminal of the old grammar. */
    public SymbolString inputOf(int symbol) {
        return SymbolString.of(
                symbol, alphabet.isToken(symbol) ? 1 : before.expansions().length(alphabet.own(OldOrNew.OLD, symbol)));
    }

    /** The old grammar's tokens have the same numbers in the alphabet. */
    public boolean startsWithAny(int nonterminal, FrozenBits tokens) {
        return before.first().startsWithAny(alphabet.own(OldOrNew.OLD, nonterminal), tokens);
    }

    public List<Integer> shortestRulesFirst(int nonterminal) {
        return sortedRules.computeIfAbsent(nonterminal, this::sortRules);
    }

    private List<Integer> sortRules(int nonterminal) {
        Grammar grammar = alphabet.grammar(OldOrNew.OLD);
        int[] rules = grammar.rulesOf(alphabet.own(OldOrNew.OLD, nonterminal));
        return Arrays.stream(rules)
                .boxed()
                .sorted(Comparator.comparingLong(rule -> before.expansions().restLength(grammar.firstItem(rule))))
                .toList();
    }

    /** The symbols after the dot of an old item. */
    public SymbolString restOf(int item) {
        Grammar grammar = alphabet.grammar(OldOrNew.OLD);
        SymbolString input = SymbolString.EMPTY;
        for (int at = item; grammar.symbolAfterDot(at) != Grammar.NO_SYMBOL; at++) {
            input = input.then(inputOf(alphabet.shared(OldOrNew.OLD, grammar.symbolAfterDot(at))));
        }
        return input;
    }

    /**
     * The symbols after the dot, with the first expanded so that it starts with one of the tokens. It must be able to.
     */
    public SymbolString restOf(int item, FrozenBits firstTokens) {
        int symbol = alphabet.grammar(OldOrNew.OLD).symbolAfterDot(item);
        Expansions expansions = before.expansions();
        int token = firstTokens.stream()
                .filter(one -> before.first().startsWith(symbol, one))
                .limit(MAX_NEXT_TOKENS)
                .boxed()
                .min(Comparator.comparingLong(one -> expansions.lengthStartingWith(symbol, one)))
                .orElseThrow();
        SymbolString input = SymbolString.EMPTY;
        for (int leaf : expansions.startingWith(symbol, token).frontier().symbols()) {
            input = input.then(inputOf(alphabet.shared(OldOrNew.OLD, leaf)));
        }
        return input.then(restOf(item + 1));
    }

    /**
     * Sentences of one grammar that start with the input and then one of the tokens. None if its parser does not read
     * that far.
     */
    public List<List<Integer>> completions(OldOrNew side, SymbolString start, FrozenBits nextTokens) {
        List<Integer> symbols = start.symbols().stream()
                .map(symbol -> alphabet.own(side, symbol))
                .toList();
        if (symbols.contains(SharedAlphabet.MISSING)) {
            return List.of();
        }
        Explainer explainer = explainer(side);
        ParseTable table = explainer.table();
        Completion completion = new Completion(table.automaton(), explainer.first(), explainer.expansions());
        List<Integer> prefix = explainer.expansions().tokens(symbols);
        List<List<Integer>> sentences = new ArrayList<>();
        for (int token : nextToTry(side, prefix, nextTokens, completion)) {
            List<Integer> sentence = new ArrayList<>(prefix);
            sentence.add(token);
            List<Integer> states = new Parser(table).statesAfter(sentence);
            if (!states.isEmpty()) {
                sentence.addAll(completion.tokensAfter(states));
                sentences.add(shared(side, sentence));
            }
        }
        return sentences;
    }

    /** The token with which the shortest sentence would go on comes first, if it is among them. */
    private List<Integer> nextToTry(OldOrNew side, List<Integer> prefix, FrozenBits nextTokens, Completion completion) {
        List<Integer> tokens = new ArrayList<>();
        List<Integer> states = new Parser(explainer(side).table()).statesAfter(prefix);
        if (states.isEmpty()) {
            return tokens;
        }
        if (!prefix.isEmpty()) {
            List<Integer> shortestRest = completion.tokensAfter(states);
            if (!shortestRest.isEmpty() && isAmong(side, shortestRest.get(0), nextTokens)) {
                tokens.add(shortestRest.get(0));
            }
        }
        List<Integer> others = nextTokens.stream()
                .map(token -> alphabet.own(side, token))
                .filter(token -> token != SharedAlphabet.MISSING && !tokens.contains(token))
                .limit(MAX_NEXT_TOKENS)
                .boxed()
                .toList();
        tokens.addAll(others);
        return tokens;
    }

    private boolean isAmong(OldOrNew side, int ownSymbol, FrozenBits sharedTokens) {
        return alphabet.grammar(side).isToken(ownSymbol) && sharedTokens.get(alphabet.shared(side, ownSymbol));
    }

    /** A few sentences of one grammar for each action that its state offers on the token. */
    public List<List<Integer>> samplesThrough(OldOrNew side, int state, int token) {
        int ownToken = alphabet.own(side, token);
        if (ownToken == SharedAlphabet.MISSING) {
            return List.of();
        }
        Explainer explainer = explainer(side);
        List<List<Integer>> sentences = new ArrayList<>();
        for (Action action : explainer.table().offered(state, ownToken)) {
            explainer
                    .sampler()
                    .demonstrations(state, ownToken, action)
                    .limit(SENTENCES_PER_ACTION)
                    .forEach(demonstration -> {
                        List<Integer> symbols =
                                demonstration.derivation().frontier().symbols();
                        sentences.add(shared(side, explainer.expansions().tokens(symbols)));
                    });
        }
        return sentences;
    }

    private List<Integer> shared(OldOrNew side, List<Integer> symbols) {
        return symbols.stream().map(symbol -> alphabet.shared(side, symbol)).toList();
    }
}

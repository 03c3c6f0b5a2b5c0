package org.yaccls.core.compare.search;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.compare.lockstep.OldOrNew;
import org.yaccls.core.compare.lockstep.SharedAlphabet;
import org.yaccls.core.compare.lockstep.StackWindow;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.compare.result.Difference.Kind;
import org.yaccls.core.compare.result.ParserEffect;
import org.yaccls.core.compare.sentence.SentenceBuilder;
import org.yaccls.core.compare.sentence.SentenceComparison;
import org.yaccls.core.compare.sentence.SymbolString;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.support.FrozenBits;

/**
 * Collects what the searches show about valid input: the best example of each kind of difference, and the kinds that
 * are ruled out. A window that a search meets only makes a kind <em>suspected</em>. It counts once a sentence made
 * from it has been run on both parsers.
 */
public final class DifferenceCollector implements OutwardSearch.Observer {
    /** How many windows of one kind are made into sentences. */
    private static final int MAX_ATTEMPTS = 200;

    /** How many more are tried once the kind has an example, in the hope of a shorter one. */
    private static final int ATTEMPTS_TO_SHORTEN = 10;

    /** A sentence that both lexers could give says more than one with a token that only one grammar has. */
    private static final int ONE_SIDED_TOKEN_COST = 20;

    /** Of two that are equally long, the one with more different tokens is easier to read. */
    private static final Comparator<Example> BEST_FIRST =
            Comparator.comparingInt(Example::cost).thenComparingInt(Example::repetitions);

    private record Example(Difference difference, int cost, int repetitions) {}

    private final SharedAlphabet alphabet;
    private final SentenceBuilder sentenceBuilder;
    private final SentenceComparison sentenceComparison;
    private final FrozenBits inputTokens;
    private final Map<Kind, Example> best = new EnumMap<>(Kind.class);
    private final Set<Kind> ruledOut = EnumSet.noneOf(Kind.class);
    private final Set<Kind> suspected = EnumSet.noneOf(Kind.class);
    private final Map<Kind, Integer> attemptsLeft = new EnumMap<>(Kind.class);
    private final Set<List<Integer>> tried = new HashSet<>();

    public DifferenceCollector(
            SharedAlphabet alphabet, SentenceBuilder sentenceBuilder, SentenceComparison sentenceComparison) {
        this.alphabet = alphabet;
        this.sentenceBuilder = sentenceBuilder;
        this.sentenceComparison = sentenceComparison;
        this.inputTokens = alphabet.inputTokens();
    }

    /**
     * Whether the kind has neither an example nor a proof against it. With an example of regrouping, other actions
     * need none: they run anyway.
     */
    boolean isOpen(Kind kind) {
        return !best.containsKey(kind)
                && !ruledOut.contains(kind)
                && !(kind == Kind.OTHER_ACTION && best.containsKey(Kind.REGROUPED));
    }

    public boolean isComplete() {
        return EnumSet.allOf(Kind.class).stream().noneMatch(this::isOpen);
    }

    public void ruleOut(Kind kind) {
        ruledOut.add(kind);
    }

    /**
     * To be called by a search that has met every difference that there is, and only these kinds. A window with a
     * regrouping no longer tracks actions, so it may hide other actions.
     */
    void ruleOutAllBut(Set<Kind> met) {
        for (Kind kind : Kind.values()) {
            boolean mayBeHidden = kind == Kind.OTHER_ACTION && met.contains(Kind.REGROUPED);
            if (!met.contains(kind) && !best.containsKey(kind) && !mayBeHidden) {
                ruleOut(kind);
            }
        }
    }

    public void ruleOutUnsuspected() {
        ruleOutAllBut(suspected);
    }

    public ParserEffect effect() {
        return new ParserEffect(best.values().stream().map(Example::difference).toList(), Set.copyOf(ruledOut));
    }

    private boolean wantsAttempt(Kind kind) {
        return (isOpen(kind) || best.containsKey(kind)) && attemptsLeft.getOrDefault(kind, MAX_ATTEMPTS) > 0;
    }

    @Override
    public @Nullable StackWindow toFollow(StackWindow window) {
        if (!window.hasFailure()) {
            return window.simplified();
        }
        Kind kind = window.differenceKind();
        return kind != null && wantsAttempt(kind) ? window.simplified() : null;
    }

    @Override
    public void meet(StackWindow window, FrozenBits tokens, SymbolString input) {
        Kind kind = window.differenceKind();
        if (kind == null) {
            return;
        }
        suspected.add(kind);
        if (wantsAttempt(kind) && input.length() < SentenceBuilder.MAX_TOKENS) {
            attemptsLeft.put(kind, attemptsLeft.getOrDefault(kind, MAX_ATTEMPTS) - 1);
            OldOrNew accepting = kind == Kind.NOW_ACCEPTED ? OldOrNew.NEW : OldOrNew.OLD;
            sentenceBuilder.completions(accepting, input, tokens).forEach(this::trySentence);
        }
    }

    @Override
    public boolean hasSeenEnough() {
        return isComplete() && best.keySet().stream().noneMatch(this::wantsAttempt);
    }

    /**
     * Runs both parsers on the tokens, and keeps the sentence if it is the best example of its kind. They may end with
     * the end token.
     */
    public void trySentence(List<Integer> tokens) {
        int length = tokens.size();
        while (length > 0 && tokens.get(length - 1) == Grammar.END) {
            length--;
        }
        List<Integer> sentence = tokens.subList(0, length);
        if (length > SentenceBuilder.MAX_TOKENS || !isValidInput(sentence) || !tried.add(sentence)) {
            return;
        }
        Difference difference = sentenceComparison.differenceOn(sentence);
        if (difference != null) {
            int cost = length + (sentence.stream().allMatch(alphabet::isInBoth) ? 0 : ONE_SIDED_TOKEN_COST);
            int repetitions = length - Set.copyOf(sentence).size();
            Example example = new Example(difference, cost, repetitions);
            best.merge(difference.kind(), example, BinaryOperator.minBy(BEST_FIRST));
            attemptsLeft.merge(difference.kind(), ATTEMPTS_TO_SHORTEN, Math::min);
        }
    }

    private boolean isValidInput(List<Integer> sentence) {
        return sentence.stream().allMatch(token -> token != Grammar.END && inputTokens.get(token));
    }
}

package org.yaccls.core.compare;

import java.util.Map;
import java.util.stream.IntStream;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.compare.lockstep.ActionLabels;
import org.yaccls.core.compare.lockstep.Lockstep;
import org.yaccls.core.compare.lockstep.OldOrNew;
import org.yaccls.core.compare.lockstep.SharedAlphabet;
import org.yaccls.core.compare.lockstep.StatePair;
import org.yaccls.core.compare.result.Difference;
import org.yaccls.core.compare.result.ParserEffect;
import org.yaccls.core.compare.search.DifferenceCollector;
import org.yaccls.core.compare.search.ErrorHandlingComparison;
import org.yaccls.core.compare.search.ExhaustiveSearch;
import org.yaccls.core.compare.search.OutwardSearch;
import org.yaccls.core.compare.search.StateMatching;
import org.yaccls.core.compare.search.SymbolCleanup;
import org.yaccls.core.compare.sentence.SentenceBuilder;
import org.yaccls.core.compare.sentence.SentenceComparison;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.explain.lostinput.HarmlessDecisions;
import org.yaccls.core.generator.DefaultReductions;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.support.Budget;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.FrozenBits;

/**
 * Compares what two generated parsers do, after precedence and default choices. For each kind of {@link Difference} it
 * looks for an example or a proof that there is none, in three stages:
 *
 * <ol>
 * <li>What the caller {@linkplain Guarantee guarantees} about the grammars may settle some kinds at once.
 * <li>An {@link OutwardSearch} starts from the states that differ. It is fast, and proves most of the rest.
 * <li>An {@link ExhaustiveSearch} takes what is still open, if the grammar is small enough.
 * </ol>
 */
public final class ParserComparison {
    /** For GLR parsers, sample sentences are tried for this many pairs of states, and this many tokens in each. */
    private static final int MAX_GLR_STATES = 60;

    private static final int MAX_GLR_TOKENS = 3;

    /** In an automaton with more, the exhaustive search spends its whole budget on the first few tokens. */
    private static final int MAX_EXHAUSTIVE_TRANSITIONS = 120_000;

    /** A grammar's names, and its tables with what has been worked out about them. */
    public record ComparedParser(SourceMap source, Explainer explainer) {
        ParseTable table() {
            return explainer.table();
        }
    }

    /**
     * What the caller can vouch for about the two grammars, whatever their parsers do. It shortens proofs, and is not
     * checked, so a wrong one can give a wrong verdict. {@link #NONE} is always right.
     */
    public enum Guarantee {
        NONE,
        /** They derive the same sentences. */
        SAME_LANGUAGE,
        /** Their trees correspond one to one, with the same actions and no regrouping. */
        SAME_TREES
    }

    /** How many steps each of the two searches may take. */
    public enum Effort {
        /** For the many rewrites that an editor waits for. */
        QUICK(40_000, 120_000),
        THOROUGH(150_000, 800_000);

        private final int outwardSteps;
        private final int exhaustiveSteps;

        Effort(int outwardSteps, int exhaustiveSteps) {
            this.outwardSteps = outwardSteps;
            this.exhaustiveSteps = exhaustiveSteps;
        }
    }

    private final ComparedParser before;
    private final ComparedParser after;
    private final Cancellation cancellation;
    private final SharedAlphabet alphabet;
    private final SentenceBuilder sentenceBuilder;

    public ParserComparison(ComparedParser before, ComparedParser after, Cancellation cancellation) {
        this.before = before;
        this.after = after;
        this.cancellation = cancellation;
        alphabet = new SharedAlphabet(before.source, after.source);
        sentenceBuilder = new SentenceBuilder(alphabet, before.explainer, after.explainer);
    }

    /** Compares the parsers on input without errors. */
    public ParserEffect effect(ActionLabels labels, Guarantee guarantee, Effort effort) {
        if (guarantee == Guarantee.SAME_TREES && triesEveryAction(before) && triesEveryAction(after)) {
            return ParserEffect.SAME;
        }
        DifferenceCollector collector = new DifferenceCollector(
                alphabet, sentenceBuilder, new SentenceComparison(alphabet, before.table(), after.table(), labels));
        boolean hasSameLanguage = guarantee != Guarantee.NONE
                || before.table().grammar().equals(after.table().grammar());
        if (hasSameLanguage) {
            ruleOutByLanguage(collector);
        }
        Lockstep lockstep = lockstep(alphabet.inputTokens(), labels, DefaultReductions.CONSISTENT_STATES);
        if (splitsStack(before) || splitsStack(after)) {
            compareGlr(lockstep, collector);
            return collector.effect();
        }
        Budget budget = new Budget(effort.outwardSteps, cancellation);
        if (new OutwardSearch(lockstep, sentenceBuilder, collector, budget, cancellation).run()) {
            collector.ruleOutUnsuspected();
        }
        if (!collector.isComplete() && transitionCount(before) < MAX_EXHAUSTIVE_TRANSITIONS) {
            new ExhaustiveSearch(lockstep, collector, new Budget(effort.exhaustiveSteps, cancellation)).run();
        }
        return collector.effect();
    }

    /** If the grammars have one language and a parser accepts all of it, the other parser accepts nothing more. */
    private void ruleOutByLanguage(DifferenceCollector collector) {
        if (new HarmlessDecisions(after.explainer).acceptsWholeLanguage()) {
            collector.ruleOut(Difference.Kind.NOW_REJECTED);
        }
        if (new HarmlessDecisions(before.explainer).acceptsWholeLanguage()) {
            collector.ruleOut(Difference.Kind.NOW_ACCEPTED);
        }
    }

    /**
     * What a program could notice on input with errors, short of the new parser getting further in it.
     *
     * @param code labels that are equal only for actions that do the same
     * @param defaults the generator's default reductions
     */
    public ErrorHandlingComparison.Finding compareErrorHandling(
            ActionLabels code, SymbolCleanup cleanup, DefaultReductions defaults) {
        Lockstep lockstep = lockstep(alphabet.allTokens(), code, defaults);
        if (splitsStack(before) || splitsStack(after)) {
            return disagreements(lockstep).isEmpty()
                    ? ErrorHandlingComparison.Finding.NONE
                    : ErrorHandlingComparison.Finding.UNKNOWN;
        }
        Budget budget = new Budget(Effort.QUICK.outwardSteps, cancellation);
        return new ErrorHandlingComparison(lockstep, cleanup).search(sentenceBuilder, budget, cancellation);
    }

    private Lockstep lockstep(FrozenBits tokens, ActionLabels labels, DefaultReductions defaults) {
        return new Lockstep(before.table(), after.table(), alphabet, tokens, labels, defaults);
    }

    /**
     * Whether no action is ever dropped, by precedence or by default. The parser then builds every tree of its
     * grammar.
     */
    private static boolean triesEveryAction(ComparedParser version) {
        ParseTable table = version.table();
        return IntStream.range(0, table.automaton().stateCount())
                .filter(table::isReachable)
                .allMatch(state -> table.cells(state).stream()
                        .allMatch(cell -> table.tried(cell).equals(cell.offered())));
    }

    /** Whether it is a GLR parser that splits its stack somewhere. */
    private static boolean splitsStack(ComparedParser version) {
        return version.table().specification().options().glr()
                && !version.table().conflicts().isEmpty();
    }

    private static int transitionCount(ComparedParser version) {
        return IntStream.range(0, version.table().automaton().stateCount())
                .map(version.table().automaton()::transitionCount)
                .sum();
    }

    /** A parser with several stacks cannot be followed in a window. Either no state differs, or samples are tried. */
    private void compareGlr(Lockstep lockstep, DifferenceCollector collector) {
        Map<StatePair, FrozenBits> disagreements = disagreements(lockstep);
        if (disagreements.isEmpty()) {
            collector.ruleOutUnsuspected();
        }
        disagreements.entrySet().stream()
                .limit(MAX_GLR_STATES)
                .forEach(entry -> trySamples(entry.getKey(), entry.getValue(), collector));
    }

    private void trySamples(StatePair states, FrozenBits tokens, DifferenceCollector collector) {
        cancellation.check();
        for (int token : tokens.stream().limit(MAX_GLR_TOKENS).toArray()) {
            for (OldOrNew side : OldOrNew.values()) {
                sentenceBuilder.samplesThrough(side, states.of(side), token).forEach(collector::trySentence);
            }
        }
    }

    private Map<StatePair, FrozenBits> disagreements(Lockstep lockstep) {
        return new StateMatching(lockstep, sentenceBuilder, cancellation).allDisagreements();
    }
}

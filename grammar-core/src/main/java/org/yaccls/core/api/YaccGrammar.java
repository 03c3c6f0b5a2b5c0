package org.yaccls.core.api;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.conflict.Baseline;
import org.yaccls.core.dialect.Dialects;
import org.yaccls.core.lint.Lints;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.core.trial.Trial;

/** A grammar, read from its text. It is immutable, and several threads may use it. */
public final class YaccGrammar {
    /** How a parse resolves the conflicts that it meets. */
    public enum Mode {
        /** Exactly as the generated parser does, without error recovery. */
        DEFAULT,
        /** With up to ten tokens of lookahead. */
        LOOKAHEAD,
        /** With the nested grammars of expected conflicts. */
        NESTED,
        /** By trying every action, for up to ten trees. */
        ALL
    }

    /** An error or warning about the text. Lines and columns count from 1. */
    public record Problem(String code, String severity, int line, int column, String message) {}

    /**
     * A state and token with several actions, by a description that survives reordering the rules.
     *
     * @param access the shortest run of symbols that leads to it
     */
    public record Conflict(List<String> access, String token, String actions) {}

    private static final int LOOKAHEAD = 10;

    private final Analysis analysis;

    private YaccGrammar(Analysis analysis) {
        this.analysis = analysis;
    }

    /** Never fails: see {@link #problems}. The file's name and text decide the dialect. */
    public static YaccGrammar read(String fileName, String text) {
        return new YaccGrammar(Analysis.of(Dialects.read(fileName, text, null, null), null, Cancellation.NEVER));
    }

    /** The errors and warnings about the text, except for its {@link #conflicts}. */
    public List<Problem> problems() {
        Lines lines = new Lines(analysis.text());
        Model model = analysis.model();
        List<Diagnostic> lints = model == null
                ? List.of()
                : Lints.of(analysis.reading(), model.expected().scope(), code -> false, null, Cancellation.NEVER)
                        .diagnostics();
        return Stream.concat(analysis.diagnostics().stream(), lints.stream())
                .filter(found -> found.code().isOnByDefault())
                .map(found -> new Problem(
                        found.code().label(),
                        found.severity().label(),
                        lines.line(found.span().start()) + 1,
                        lines.column(found.span().start()) + 1,
                        found.message()))
                .toList();
    }

    /** Whether it has tables. If not, the methods that need them throw {@link IllegalStateException}. */
    public boolean isUsable() {
        return analysis.model() != null;
    }

    public List<Conflict> conflicts() {
        return Baseline.of(model().table(), model().source()).conflicts().stream()
                .map(one -> new Conflict(one.access(), one.token(), one.actions()))
                .toList();
    }

    /** The sentence is tokens by name, alias or literal. An unknown word throws {@link IllegalArgumentException}. */
    public Parse parse(String sentence, Mode mode) {
        Trial trial = Trial.of(model().expected().scope(), sentence, Map.of());
        return Parse.of(trial, trial.run(Trial.Mode.valueOf(mode.name()), LOOKAHEAD));
    }

    /** Reads the sentence as {@link #parse(String, Mode)} does, and asks the handler at each conflict. */
    public Parse parse(String sentence, ConflictHandler handler) {
        Trial trial = Trial.of(model().expected().scope(), sentence, Map.of());
        return Parse.of(trial, trial.run((conflict, stack, position) -> {
            Decision decision = new Decision(model().expected(), trial, conflict, stack, position);
            handler.decide(decision);
            return decision.chosen();
        }));
    }

    private Model model() {
        Model model = analysis.model();
        if (model == null) {
            throw new IllegalStateException("The grammar has no tables: " + problems());
        }
        return model;
    }
}

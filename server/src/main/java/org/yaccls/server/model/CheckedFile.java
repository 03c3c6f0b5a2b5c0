package org.yaccls.server.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.conflict.Baseline;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.history.EditHistory;
import org.yaccls.core.lint.Lints;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.server.project.Settings;
import org.yaccls.server.project.lexer.LexerSearch;

/**
 * A grammar file that was analysed once, without an editor. The commands of the command line work on it.
 *
 * @param path the name by which the output speaks of the file
 * @param lints run on first use, with the checks that concern the lexer
 * @param analysed null if the file has no tables
 */
public record CheckedFile(
        String path,
        Analysis analysis,
        Supplier<List<Diagnostic>> lints,
        Lines lines,
        Settings settings,
        @Nullable AnalysedGrammar analysed) {
    public static CheckedFile of(
            String path,
            Reading reading,
            Settings settings,
            @Nullable Baseline baseline,
            Function<Reading, LexerSearch> findLexer) {
        Analysis analysis = Analysis.of(reading, null, Cancellation.NEVER);
        Lines lines = new Lines(reading.text());
        Model model = analysis.model();
        if (model == null) {
            return new CheckedFile(path, analysis, List::of, lines, settings, null);
        }
        Explainer explainer = new Explainer(model.tables(), settings.lookahead());
        Supplier<LexerSearch> lexer = Lazy.of(() -> findLexer.apply(reading));
        ProjectContext context = ProjectContext.of(model, settings, ProjectContext.match(baseline, model), lexer);
        AnalysedGrammar analysed = new AnalysedGrammar(
                reading, model, EditHistory.startingAt(model), explainer, context, SpanMapping.identity(lines));
        Supplier<List<Diagnostic>> lints = Lazy.of(() -> {
            Lints ofGrammar =
                    Lints.of(reading, model.expected().scope(), settings::isTurnedOn, null, Cancellation.NEVER);
            return Stream.concat(
                            ofGrammar.diagnostics().stream(),
                            lexer.get().findings(reading, model, Cancellation.NEVER).stream())
                    .toList();
        });
        return new CheckedFile(path, analysis, lints, lines, settings, analysed);
    }

    /** Looks for decisions that go wrong without a conflict. */
    public void findSilentDecisions() {
        if (analysed != null) {
            analysed.explainer().silentDecisions(Cancellation.NEVER);
            analysed.explainer().lostInput(Cancellation.NEVER);
        }
    }

    /** Looks for the cause of each conflict, and for the {@linkplain #findSilentDecisions silent decisions}. */
    public void findCauses(Batch batch) {
        if (analysed == null) {
            return;
        }
        Explainer explainer = analysed.explainer();
        List<Runnable> jobs = new ArrayList<>(List.of(this::findSilentDecisions));
        // The longest jobs come first, so that no core is left with one at the end.
        analysed.model().groups().stream()
                .sorted(Comparator.comparingInt(group -> -group.cells().size()))
                .forEach(group -> jobs.add(() -> explainer.investigate(group, Cancellation.NEVER)));
        batch.forEach("Finding causes", jobs, Runnable::run);
    }

    /** All diagnostics but those about conflicts. */
    public List<Diagnostic> findings() {
        return Stream.concat(analysis.diagnostics().stream(), lints.get().stream())
                .toList();
    }

    public boolean hasUnacceptedConflicts() {
        return analysed != null && !analysed.acceptance().acceptsAll();
    }

    /** Counted from 1. */
    public int line(int offset) {
        return lines.line(offset) + 1;
    }

    /** Counted from 1, in UTF-16 code units. */
    public int column(int offset) {
        return lines.column(offset) + 1;
    }
}

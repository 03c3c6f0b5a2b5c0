package org.yaccls.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.automaton.TooLargeException;
import org.yaccls.core.conflict.Acceptance;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.dialect.Dialects;
import org.yaccls.core.expected.ExpectedConflicts;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.grammar.Usefulness;
import org.yaccls.core.lint.NeverReducedRules;
import org.yaccls.core.lint.OverlappingClasses;
import org.yaccls.core.lint.UselessSymbols;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;

/**
 * What is known of a text before any search for causes or fixes: its tree, its diagnostics and its model.
 *
 * @param diagnostics all but the conflicts, which are in the model
 * @param model null if the text has an error that keeps the generator from building tables
 */
public record Analysis(
        Reading reading,
        List<Diagnostic> diagnostics,
        @Nullable Model model) {
    public static Analysis of(String text) {
        return of(Dialects.read("", text, null, null), null, Cancellation.NEVER);
    }

    /** Reuses the parts of an earlier text's model that are still valid, so that most edits build no tables. */
    public static Analysis of(Reading reading, @Nullable Model earlier, Cancellation cancellation) {
        return of(reading, earlier, source -> {}, cancellation);
    }

    /** Also passes on the rules of a text without errors before it builds their tables, so that other work can start. */
    public static Analysis of(
            Reading reading, @Nullable Model earlier, Consumer<SourceMap> beforeTables, Cancellation cancellation) {
        List<Diagnostic> diagnostics = new ArrayList<>(reading.diagnostics());
        diagnostics.addAll(Dialects.unknownName(reading.text()));
        SourceMap source = usefulRules(reading, earlier, diagnostics);
        if (source != null) {
            beforeTables.accept(source);
        }
        Model model = source == null ? null : model(reading, source, earlier, diagnostics, cancellation);
        return new Analysis(reading, List.copyOf(diagnostics), model);
    }

    /** The grammar without its useless rules, which are reported. Null if the text has an error. */
    private static @Nullable SourceMap usefulRules(
            Reading reading, @Nullable Model earlier, List<Diagnostic> diagnostics) {
        Definition definition = reading.definition();
        if (definition == null || reading.hasErrors()) {
            return null;
        }
        SourceMap reused = earlier == null ? null : earlier.source().movedTo(definition);
        Usefulness usefulness = reused != null ? reused.usefulness() : new Usefulness(definition);
        diagnostics.addAll(UselessSymbols.check(definition, usefulness));
        if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
            return null;
        }
        return reused != null ? reused : new SourceMap(definition, usefulness);
    }

    /** Builds or reuses the tables, and adds the diagnostics that need them. Null if they would be too large. */
    private static @Nullable Model model(
            Reading reading,
            SourceMap source,
            @Nullable Model earlier,
            List<Diagnostic> diagnostics,
            Cancellation cancellation) {
        Tables tables;
        List<ConflictGroup> groups;
        if (earlier != null && earlier.table().specification().equals(source.specification())) {
            tables = earlier.tables();
            groups = earlier.groups();
        } else {
            try {
                tables = Tables.build(source.specification(), earlier == null ? null : earlier.tables(), cancellation);
            } catch (TooLargeException limit) {
                diagnostics.add(Diagnostic.error(
                        Code.TOO_LARGE,
                        source.rule(0).span(),
                        "This grammar's parser would have " + limit.getMessage()
                                + ", so yaccls does not look for its conflicts."));
                return null;
            }
            groups = ConflictGroup.allOf(tables.generated());
        }
        Acceptance acceptance = new Acceptance(Acceptance.Counts.of(tables.generated()), source);
        diagnostics.addAll(acceptance.diagnostics());

        ExpectedConflicts expected = new ExpectedConflicts(
                reading, source, tables.generated(), earlier == null ? null : earlier.expected(), cancellation);
        diagnostics.addAll(expected.diagnostics());
        diagnostics.addAll(OverlappingClasses.check(expected.scope()));
        diagnostics.addAll(NeverReducedRules.check(expected.scope()));
        return new Model(source, tables, groups, acceptance, expected);
    }

    public String text() {
        return reading.text();
    }
}

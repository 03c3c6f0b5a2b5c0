package org.yaccls.server.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.automaton.Cell;
import org.yaccls.core.automaton.ParseTable;
import org.yaccls.core.automaton.Tables;
import org.yaccls.core.conflict.ConflictGroup;
import org.yaccls.core.expected.Scope;
import org.yaccls.core.explain.Explainer;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.history.EditHistory;
import org.yaccls.core.rootcause.RootCause;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.text.Span;
import org.yaccls.core.trial.NamesOrText;
import org.yaccls.core.trial.TextReader;
import org.yaccls.core.trial.Trial;
import org.yaccls.server.project.Settings;
import org.yaccls.server.project.lexer.FoundLexer;
import org.yaccls.server.project.lexer.LexerSearch;

/**
 * A grammar's model with its text, its explainer and its project, as the renderers need them. The text may have been
 * edited since the analysis, so positions go through the mapping, and a rule that was edited has none.
 */
public record AnalysedGrammar(
        Reading reading,
        Model model,
        EditHistory history,
        Explainer explainer,
        ProjectContext context,
        SpanMapping mapping) {
    /** What {@link #ruleLine} gives for a rule that has been edited since the analysis. */
    public static final int NO_LINE = 0;

    /** With fewer states, samples and sets take a few milliseconds at most. */
    private static final int MANY_STATES = 2_000;

    public Grammar grammar() {
        return model.grammar();
    }

    public ParseTable table() {
        return model.table();
    }

    /** The same text and project, with the tables of one of its nested grammars. */
    public AnalysedGrammar forNestedGrammar(Scope scope) {
        if (scope.table().equals(table())) {
            return this;
        }
        Tables tables = new Tables(scope.table(), scope.table());
        Model nested = new Model(scope.source(), tables, List.of(), model.acceptance(), model.expected());
        return new AnalysedGrammar(
                reading, nested, EditHistory.startingAt(nested), new Explainer(tables, 1), context, mapping);
    }

    /** Names of tokens or source text, ready to be parsed. Throws {@link IllegalArgumentException} if it is neither. */
    public Trial trial(String sentence) {
        Map<String, String> spellings =
                explainer.readableNames(context.literals().get());
        Scope scope = model.expected().scope();
        return context.lexer()
                .get()
                .found()
                .map(lexer -> NamesOrText.read(scope, sentence, spellings, lexer.linked()))
                .orElseGet(() -> Trial.of(scope, sentence, spellings));
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if there is no lexer that can be used. */
    public TextReader textReader() {
        LexerSearch search = context.lexer().get();
        String advice =
                "No flex file was found for this grammar. Name it with --lexer, or in " + Settings.FILE_NAME + ".";
        FoundLexer lexer = search.found()
                .orElseThrow(() -> new IllegalArgumentException(Objects.requireNonNullElse(search.problem(), advice)));
        return new TextReader(model.expected().scope(), lexer.linked());
    }

    /** The same, with these texts for the tokens in its samples, so that showing it never waits for the lexer. */
    public AnalysedGrammar withLiterals(Map<String, String> literals) {
        ProjectContext known =
                new ProjectContext(context.settings(), context.baseline(), context.lexer(), () -> literals);
        return new AnalysedGrammar(reading, model, history, explainer, known, mapping);
    }

    /** False for a large grammar until its first sample has been made, which takes passes over the whole automaton. */
    public boolean areSamplesCheap() {
        return table().stateCount() < MANY_STATES || explainer.hasSampled();
    }

    public AcceptancePolicy acceptance() {
        return new AcceptancePolicy(model, history, context.baseline());
    }

    public ConflictCauses causes() {
        return new ConflictCauses(table(), explainer, context.settings().catalogue());
    }

    /** Where the rule is in the present text; null if it has been edited since. */
    public @Nullable Span ruleSpan(int rule) {
        return mapping.map(model.source().rule(rule).span());
    }

    /** Counted from 1; {@link #NO_LINE} if the rule has been edited since. */
    public int ruleLine(int rule) {
        Span span = ruleSpan(rule);
        return span == null ? NO_LINE : mapping.lines().line(span.start()) + 1;
    }

    /**
     * Whether the reduced rules of a conflict are all still in the text, and one of the rules that it would shift in. If
     * edited alternatives brought it, one of those must be there too.
     */
    public boolean isUnedited(ConflictGroup group) {
        return group.rules().stream().allMatch(this::isUnedited)
                && group.cells().stream().anyMatch(this::isCulpritUnedited)
                && (!group.hasShift()
                        || group.cells().stream().anyMatch(cell -> shiftItems(cell).stream()
                                .map(grammar()::rule)
                                .anyMatch(this::isUnedited)));
    }

    private boolean isCulpritUnedited(Cell cell) {
        return history.culprit(cell).stream().allMatch(this::isUnedited);
    }

    private boolean isUnedited(int rule) {
        return ruleSpan(rule) != null;
    }

    /** All cells of a group have the same actions, so this finds a cell's group. */
    public Map<List<Action>, ConflictGroup> groupsByActions() {
        return model.groups().stream()
                .collect(Collectors.toMap(group -> group.cells().get(0).actions(), group -> group));
    }

    /** In the order in which to fix them. */
    public List<RootCause> rootCauses() {
        return model.groups().isEmpty()
                ? List.of()
                : explainer.rootCauses(model.groups()).all();
    }

    public RootCause rootCause(ConflictGroup group) {
        return explainer.rootCauses(model.groups()).of(wholeGroup(group));
    }

    /** The model's own group, for one that was made {@linkplain ConflictGroup#withCells with other cells}. */
    public ConflictGroup wholeGroup(ConflictGroup group) {
        return model.groups().get(group.rank() - 1);
    }

    List<Integer> shiftItems(Cell cell) {
        return cell.hasShift() ? table().automaton().itemsBefore(cell.state(), cell.token()) : List.of();
    }

    /** The rules in which the parser goes on if it shifts the group's tokens. */
    public List<Integer> shiftRules(ConflictGroup group) {
        return group.cells().stream()
                .flatMap(cell -> shiftItems(cell).stream())
                .map(grammar()::rule)
                .distinct()
                .toList();
    }
}

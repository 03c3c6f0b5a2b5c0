package org.yaccls.core.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.code.Macros;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.SourceMap;
import org.yaccls.core.grammar.Usefulness;
import org.yaccls.core.lint.UselessSymbols;
import org.yaccls.core.support.Lazy;
import org.yaccls.core.support.Relation;
import org.yaccls.core.syntax.Labels;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.Style;
import org.yaccls.core.syntax.WrittenRules;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.EditSplitter;
import org.yaccls.core.text.WordSearch;

/**
 * The text of a grammar without errors, with the way from each of its rules to the alternative that is written for it.
 * Every edit starts from one. It needs no parse tables, and works out comments, types, macros and destructors only
 * when they are asked for.
 *
 * <p>An {@code index} of a symbol is its place in the {@link Definition}, which has useless symbols too. A
 * {@code rule} or {@code nonterminal} is a number of the {@link Grammar}.
 */
public final class GrammarSource {
    /**
     * Thrown when a change needs a rule that is not in the text, or something that the dialect cannot express. The
     * change is then not offered.
     */
    public static final class UnwritableException extends RuntimeException {}

    private static final Pattern LOCATION = Pattern.compile("@[$\\d]|%locations");
    /** In CUP, {@code eleft} is where the symbol with the label {@code e} starts. */
    private static final Pattern LABELLED_START = Pattern.compile("\\wleft\\b");

    /** A cheap test for {@code $0} and {@code $-1}, which also matches in strings and comments. */
    private static final Pattern MAY_READ_BEFORE_RULE = Pattern.compile("\\$(<.*>)?(0|-\\d)");

    private final Reading reading;
    private final SourceMap map;

    /** By all the edits that have led here from a text that was read. */
    private final int addedLines;

    private final Supplier<WrittenRules> writtenRules;
    private final Supplier<EditableAlternatives> editable;

    private final Lazy<Set<Integer>> readersBeforeRule = new Lazy<>();
    private final Lazy<Macros> macros = new Lazy<>();
    private final Lazy<ValueTypes> types = new Lazy<>();
    private final Lazy<Comments> comments = new Lazy<>();
    private final Map<String, Optional<String>> obstaclesToInlining = new ConcurrentHashMap<>();
    private final Lazy<Cleanups> cleanups = new Lazy<>();

    public GrammarSource(Reading reading, SourceMap map) {
        this(reading, map, 0);
    }

    private GrammarSource(Reading reading, SourceMap map, int addedLines) {
        this.reading = reading;
        this.map = map;
        this.addedLines = addedLines;
        writtenRules = Lazy.of(() -> new WrittenRules(reading));
        editable = Lazy.of(() -> new EditableAlternatives(reading.text(), map, writtenRules()));
    }

    /** Another text of the same dialect. Null if it has an error. */
    public @Nullable GrammarSource with(String text) {
        return with(reading.before(text).edits());
    }

    /** The text after some edits. Null if it has an error. */
    public @Nullable GrammarSource with(List<Edit> edits) {
        List<Edit> parts = EditSplitter.disjoint(edits, text());
        if (parts.isEmpty()) {
            return this;
        }
        Reading edited = reading.edited(parts);
        SourceMap editedMap = mapOf(edited, map);
        int added = parts.stream().mapToInt(part -> part.addedLines(text())).sum();
        return editedMap == null ? null : new GrammarSource(edited, editedMap, addedLines + added);
    }

    /** Null if the text has an error. */
    public static @Nullable GrammarSource read(Reading reading) {
        SourceMap map = mapOf(reading, null);
        return map == null ? null : new GrammarSource(reading, map);
    }

    private static @Nullable SourceMap mapOf(Reading reading, @Nullable SourceMap earlier) {
        Definition definition = reading.definition();
        if (definition == null || reading.hasErrors()) {
            return null;
        }
        SourceMap reused = earlier == null ? null : earlier.movedTo(definition);
        Usefulness usefulness = reused != null ? reused.usefulness() : new Usefulness(definition);
        if (UselessSymbols.check(definition, usefulness).stream().anyMatch(Diagnostic::isError)) {
            return null;
        }
        return reused != null ? reused : new SourceMap(definition, usefulness);
    }

    /** How many more lines it has than an earlier text from which it was {@linkplain #with made}. */
    public int linesAddedTo(GrammarSource earlier) {
        return addedLines - earlier.addedLines;
    }

    public WrittenRules writtenRules() {
        return writtenRules.get();
    }

    public String text() {
        return reading.text();
    }

    public Reading reading() {
        return reading;
    }

    public SourceMap map() {
        return map;
    }

    public Grammar grammar() {
        return map.specification().grammar();
    }

    public Definition definition() {
        return map.definition();
    }

    /** By its index in the definition, which counts useless symbols too. */
    public Definition.SymbolEntry symbol(int index) {
        return map.definition().symbols().get(index);
    }

    /** In the order of the text, useless ones included. */
    public List<Alternative> alternatives() {
        return editable.get().all;
    }

    /** The name of the nonterminal that the alternative belongs to. */
    public String nonterminalOf(Alternative alternative) {
        return symbol(alternative.entry().lhs()).name();
    }

    /**
     * The alternative of a rule of the grammar, or the one that holds a mid-rule action. The rule must be
     * {@linkplain #isWritten written}.
     */
    public Alternative alternative(int rule) {
        if (!isWritten(rule)) {
            throw new UnwritableException();
        }
        return alternatives().get(editable.get().indexOfRule[rule]);
    }

    /**
     * The place in {@link #alternatives} of a rule's own alternative; -1 for a mid-rule action or an unwritten rule.
     */
    public int indexOfAlternative(int rule) {
        return grammar().isMidRuleAction(grammar().lhs(rule))
                ? EditableAlternatives.NOT_WRITTEN
                : editable.get().indexOfRule[rule];
    }

    /** What the dialect writes for an alternative that has no action, if anything. */
    public String noAction() {
        Style style = reading.dialect().style();
        return style == null ? "" : style.noAction();
    }

    /** Whether it has no actions, no destructors or printers, and no error recovery. */
    public boolean hasNoCodeOrRecovery() {
        return cleanups().isEmpty()
                && alternatives().stream().allMatch(one -> one.actions(text()).isEmpty())
                && definition().rules().stream()
                        .flatMap(rule -> rule.rhs().stream())
                        .noneMatch(symbol -> symbol(symbol).role() == Definition.Role.RESERVED_TOKEN);
    }

    /** False for a start rule, and for what the generator makes of lists, calls and inherited attributes. */
    public boolean isWritten(int rule) {
        return editable.get().indexOfRule[rule] != EditableAlternatives.NOT_WRITTEN;
    }

    /** How the dialect writes new text. Only a dialect that can be edited has a style. */
    public Style style() {
        return requireNonNull(reading.dialect().style());
    }

    /** The alternatives that have the symbol, given by its index in the definition, on their right-hand side. */
    public List<Alternative> alternativesUsing(int index) {
        if (hasUnwrittenUser(index)) {
            throw new UnwritableException();
        }
        return alternatives().stream()
                .filter(user -> user.entry().rhs().contains(index))
                .toList();
    }

    /** Whether a rule that the generator makes, other than the start rule, has the symbol on its right-hand side. */
    boolean hasUnwrittenUser(int index) {
        return IntStream.range(0, grammar().ruleCount())
                .anyMatch(rule -> !isWritten(rule)
                        && grammar().lhs(rule) != grammar().accept()
                        && map.rule(rule).rhs().contains(index));
    }

    public List<SyntaxNode> declarations() {
        return reading.tree().nodes().stream()
                .filter(node -> node.kind() == SyntaxNode.Kind.DECLARATION)
                .toList();
    }

    /** Whether any code can see the location of a nonterminal. */
    public boolean usesLocations() {
        Labels labels = labels();
        if (labels == null) {
            return LOCATION.matcher(text()).find();
        }
        return !labels.takeOwnership() && LABELLED_START.matcher(text()).find();
    }

    /** Null if actions reach values by their position. */
    public @Nullable Labels labels() {
        Style style = reading.dialect().style();
        return style == null ? null : style.labels();
    }

    /** Why a nonterminal cannot be inlined anywhere. Finding out may take a pass over the text. */
    public Optional<String> obstacleToInlining(String nonterminal) {
        return obstaclesToInlining.computeIfAbsent(
                nonterminal, name -> Optional.ofNullable(style().pinsNonterminal(reading, name)));
    }

    public ValueTypes types() {
        return types.get(() -> new ValueTypes(this));
    }

    public Comments comments() {
        return comments.get(() -> new Comments(reading));
    }

    public Macros macros() {
        return macros.get(() -> new Macros(text()));
    }

    /** The {@linkplain Alternative#actions actions} of the alternative with this place in {@link #alternatives}. */
    public List<String> actionsOf(int index) {
        return editable.get().actionsOf(index);
    }

    public Cleanups cleanups() {
        return cleanups.get(() -> new Cleanups(this));
    }

    /** The directive with which a declaration starts. A block of code counts as the directive that opens a prologue. */
    public String directive(SyntaxNode declaration) {
        Token first = declaration.words().get(0);
        return first.kind() == Token.Kind.DIRECTIVE ? first.text(text()) : "%{";
    }

    /** A name that stands nowhere in the text, not even in code. */
    public String freshName(String wanted, Collection<String> alsoTaken) {
        String base = wanted.replaceAll("\\W+", "_");
        String name = base;
        for (int suffix = 2; alsoTaken.contains(name) || WordSearch.contains(text(), name); suffix++) {
            name = base + suffix;
        }
        return name;
    }

    /**
     * Whether an action of the symbol, or of one that it derives, reads values from before its own rule, as {@code $0}
     * does.
     */
    public boolean readsBeforeRule(int index) {
        return readersBeforeRule.get(this::findReadersBeforeRule).contains(index);
    }

    private boolean hasSignOfReadingBeforeRule() {
        String text = text();
        Matcher reference = MAY_READ_BEFORE_RULE.matcher(text);
        for (int at = text.indexOf('$'); at >= 0; at = text.indexOf('$', at + 1)) {
            if (reference.region(at, text.length()).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    /** The nonterminals with such an action, and all that derive one of them. */
    private Set<Integer> findReadersBeforeRule() {
        if (!hasSignOfReadingBeforeRule()) {
            return Set.of();
        }
        // An extra node leads to the nonterminals whose own actions read there.
        int root = definition().symbols().size();
        Relation.Builder usedBy = new Relation.Builder(root + 1);
        for (Alternative alternative : alternatives()) {
            int lhs = alternative.entry().lhs();
            alternative.entry().rhs().forEach(symbol -> usedBy.add(symbol, lhs));
            if (MAY_READ_BEFORE_RULE
                            .matcher(alternative.node().span().of(text()))
                            .find()
                    && AlternativeDraft.of(this, alternative).readsBeforeRule()) {
                usedBy.add(root, lhs);
            }
        }
        return usedBy.build().reachableFrom(root).stream().boxed().collect(Collectors.toSet());
    }
}

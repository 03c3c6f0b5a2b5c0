package org.yaccls.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.code.ActionReference;
import org.yaccls.core.edit.code.AlternativePart;
import org.yaccls.core.edit.code.CodeFragment;
import org.yaccls.core.edit.code.CodeTemplate;
import org.yaccls.core.edit.code.DefiniteAssignment;
import org.yaccls.core.syntax.Labels;

/**
 * An alternative taken apart into parts, to be changed and printed again. Unchanged, it prints as it
 * was written. References in its actions follow their parts: after a symbol is put in front, {@code $1} prints as
 * {@code $2}.
 */
public final class AlternativeDraft {
    private final GrammarSource source;
    private final List<AlternativePart> parts = new ArrayList<>();
    private final @Nullable String resultType;
    private final String nonterminal;

    private final String resultName;

    /** Null for a new alternative. */
    private @Nullable Alternative origin;

    private @Nullable AlternativePart partSharingResult;

    private final DraftPrecedence precedence;

    public AlternativeDraft(GrammarSource source, String nonterminal, String resultName, @Nullable String resultType) {
        this.source = source;
        this.nonterminal = nonterminal;
        this.resultName = resultName;
        this.resultType = resultType;
        this.precedence = new DraftPrecedence(this, source, parts);
    }

    public static AlternativeDraft of(GrammarSource source, Alternative alternative) {
        return new DraftReader(source, alternative).read();
    }

    public GrammarSource source() {
        return source;
    }

    /** All parts in the order of the text. The list may be changed. */
    public List<AlternativePart> parts() {
        return parts;
    }

    /** The name of its left-hand side. */
    public String nonterminal() {
        return nonterminal;
    }

    /** The tag of its left-hand side. */
    public @Nullable String resultType() {
        return resultType;
    }

    /** What actions call the result by name; empty where it needs a label and has none. */
    String resultName() {
        return resultName;
    }

    /** In Lemon, a first symbol with the label of the left-hand side. The two are one variable. */
    public @Nullable AlternativePart partSharingResult() {
        return partSharingResult;
    }

    public void setPartSharingResult(@Nullable AlternativePart part) {
        partSharingResult = part;
    }

    void setOrigin(Alternative alternative) {
        origin = alternative;
        precedence.keepThatOf(alternative);
    }

    /** Takes the precedence of another alternative, unless it has one to keep itself. */
    public void inheritPrecedence(AlternativeDraft other) {
        precedence.inherit(other.precedence);
    }

    /** The symbols and mid-rule actions. */
    public List<AlternativePart> rhs() {
        AlternativePart last = finalAction();
        return parts.stream()
                .filter(part -> part.kind() != AlternativePart.Kind.DIRECTIVE && !part.equals(last))
                .toList();
    }

    public @Nullable AlternativePart finalAction() {
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (parts.get(i).kind() != AlternativePart.Kind.DIRECTIVE) {
                return parts.get(i).isAction() ? parts.get(i) : null;
            }
        }
        return null;
    }

    /** The parts that an action can refer to: those before it. */
    public List<AlternativePart> visibleFrom(AlternativePart action) {
        List<AlternativePart> rhs = rhs();
        return rhs.contains(action) ? rhs.subList(0, rhs.indexOf(action)) : rhs;
    }

    public List<AlternativePart> actions() {
        return parts.stream().filter(AlternativePart::isAction).toList();
    }

    public Stream<ActionReference> references() {
        return actions().stream().flatMap(action -> action.code().references());
    }

    /** Whether it has an action that does anything. */
    public boolean hasCode() {
        return actions().stream().anyMatch(action -> action.code().containsPattern("[^\\s{};]"));
    }

    /** The words of its actions, and of the file's macros that they use. */
    Set<String> words() {
        return source.macros()
                .expandedWords(
                        actions().stream().map(action -> action.code().bare()).collect(Collectors.joining(" ")));
    }

    /** Why its actions, if it has any, can neither move nor be given other symbols; null if they can. */
    public @Nullable String obstacleToMoving() {
        String language = source.style().foreignLanguage();
        if (language != null) {
            boolean isPlain = actions().isEmpty() && rhs().stream().noneMatch(AlternativeDraft::hasLabelInSpelling);
            return isPlain ? null : "yaccls cannot move actions in " + language;
        }
        if (hasLabelInString()) {
            return "a string in an action has a label in it, which the generator replaces";
        }
        if (origin == null) {
            return null;
        }
        return source.style().pinsActions(source.reading(), origin.node().span().of(source.text()));
    }

    /** Where the language of the actions is not understood, {@code expr(e)} or {@code expr:e} is kept as one word. */
    private static boolean hasLabelInSpelling(AlternativePart part) {
        return part.isDefinedSymbol() && part.spelling().matches("(?s)\\w+\\s*[(:].*");
    }

    private boolean hasLabelInString() {
        Labels labels = source.labels();
        AlternativePart action = finalAction();
        if (labels == null || !labels.takeOwnership() || action == null) {
            return false;
        }
        return Stream.concat(Stream.of(resultName), rhs().stream().map(AlternativePart::label))
                .filter(label -> label != null && !label.isEmpty())
                .anyMatch(label -> Relabelling.isInString(action.code().plain(), label));
    }

    /** The comments above, before and after the alternative, which no part holds. */
    public List<String> commentsAround() {
        if (origin == null) {
            return List.of();
        }
        return source.comments().around(origin).stream()
                .map(comment -> comment.text(source.text()))
                .toList();
    }

    /** Whether an action reads a value from before the rule, as {@code $0} does. */
    public boolean readsBeforeRule() {
        return references().anyMatch(reference -> reference.isBeforeRule() && !reference.isLocation());
    }

    public boolean usesValueOf(AlternativePart part) {
        return part.equals(partSharingResult) || !actionsUsing(part).isEmpty();
    }

    /** The actions that use the part's value. */
    public List<AlternativePart> actionsUsing(AlternativePart part) {
        return actions().stream()
                .filter(action -> action.code().references().anyMatch(reference -> reference.isValueOf(part)))
                .toList();
    }

    /** Whether an action uses the part's value or its location. */
    public boolean refersTo(AlternativePart part) {
        return references().anyMatch(reference -> reference.isOf(part));
    }

    public boolean setsResult() {
        AlternativePart last = finalAction();
        // With labels, a mid-rule action has no value of its own.
        return partSharingResult != null
                || actions().stream()
                        .filter(action -> action.equals(last) || source.labels() != null)
                        .flatMap(action -> action.code().references())
                        .anyMatch(ActionReference::isResultValue);
    }

    /** Whether its left-hand side has a label, in a dialect where the result needs one. */
    public boolean hasResultLabel() {
        Labels labels = source.labels();
        return labels != null && labels.resultName() == null && !resultName.isEmpty();
    }

    /**
     * The part whose value the parser leaves in the result before the final action runs, whatever its type. This is
     * yacc's default {@code $$ = $1}. Null if the result starts with no value.
     */
    public @Nullable AlternativePart preset() {
        List<AlternativePart> rhs = rhs();
        Labels labels = source.labels();
        if (rhs.isEmpty()) {
            return null;
        }
        AlternativePart first = rhs.get(0);
        if (labels == null) {
            return source.types().isVariant() && finalAction() != null ? null : first;
        }
        // Lemon builds the result in the first symbol's place, unless each has a label of its own.
        boolean isInPlace = first.equals(partSharingResult) || first.label() == null || !hasResultLabel();
        return labels.resultName() == null && isInPlace ? first : null;
    }

    /** Whether the final action always replaces the value of the {@link #preset} without reading it. */
    public boolean overwritesPreset() {
        AlternativePart action = finalAction();
        return action != null
                && DefiniteAssignment.alwaysSetsResult(
                        CodeFragment.inside(action.code()), source.types().language());
    }

    /**
     * Makes the result start as the value of a part that is about to come first. Only a result with a label needs
     * anything for that; otherwise the parser does it.
     */
    public void startResultAs(AlternativePart part) {
        if (hasResultLabel()) {
            partSharingResult = part;
        }
    }

    /** Whether any action may read the value of its nonterminal. */
    public boolean isResultRead() {
        return origin == null || ValueReaders.exist(source, origin.entry().lhs());
    }

    /** The tag of what a {@code $$} in one of its actions stands for. */
    public @Nullable String typeOfResult(AlternativePart action, ActionReference result) {
        if (result.tag() != null) {
            return result.tag();
        }
        return action.equals(finalAction()) || source.labels() != null ? resultType : action.type();
    }

    /** Adds a final action. */
    public AlternativePart addAction(CodeTemplate code) {
        AlternativePart action = AlternativePart.action(code);
        Optional<AlternativePart> directive = precedence.directive();
        if (source.style().ranksAfterAction() && directive.isPresent()) {
            parts.add(parts.indexOf(directive.get()), action);
        } else {
            parts.add(action);
        }
        return action;
    }

    public void mapReferences(Function<ActionReference, CodeTemplate.Piece> change) {
        actions().forEach(action -> action.setCode(action.code().mapReferences(change)));
    }

    /**
     * Puts parts in the place of a run of others. The comments before those are kept. References to them must be
     * redirected separately.
     */
    public void replace(List<AlternativePart> run, List<AlternativePart> replacement) {
        int at = parts.indexOf(run.get(0));
        String gap = run.get(0).gap();
        String innerComments = run.stream()
                .skip(1)
                .map(AlternativePart::gap)
                .filter(other -> !other.isBlank())
                .collect(Collectors.joining());
        parts.removeAll(run);
        replacement.forEach(part -> part.setGap(" "));
        parts.addAll(at, replacement);
        if (at == parts.size()) {
            if (!gap.isBlank()) {
                // No part follows that could hold the comments.
                parts.add(AlternativePart.directive(gap, ""));
            }
            return;
        }
        AlternativePart next = parts.get(at);
        if (!replacement.isEmpty() || at == 0 || !gap.isBlank()) {
            String ownComments = next.gap().isBlank() ? "" : next.gap();
            next.setGap(gap + innerComments + ownComments);
        }
    }

    /** Gives the symbol at a position another name, and keeps its label and the references to it. */
    public void renameSymbol(int position, String name) {
        AlternativePart symbol = rhs().get(position);
        symbol.setSpelling(symbol.spelling().replaceFirst("^[-.\\w']*", Matcher.quoteReplacement(name)));
    }

    /** Rearranges the right-hand side; the layout stays where it is. */
    public void reorder(List<AlternativePart> order) {
        List<AlternativePart> rhs = rhs();
        List<String> gaps = rhs.stream().map(part -> part.gap()).toList();
        List<Integer> places = rhs.stream().map(parts::indexOf).toList();
        for (int i = 0; i < order.size(); i++) {
            order.get(i).setGap(gaps.get(i));
            parts.set(places.get(i), order.get(i));
        }
    }

    /** Gives the alternative the precedence of a token, with {@code %prec} or what the dialect has for it. */
    public void setPrecedence(String token) {
        precedence.set(token);
    }

    /**
     * The text of the alternative. This first adds to the draft what the dialect requires, and drops a stale
     * {@code %empty}.
     */
    public String print() {
        dropStaleEmptyMarker();
        String stop = source.style().stop();
        if (!stop.isEmpty() && parts.stream().noneMatch(part -> part.isDirective(stop))) {
            parts.add(rhs().size(), AlternativePart.directive("", stop));
        }
        if (!source.style().noAction().isEmpty() && finalAction() == null) {
            parts.add(AlternativePart.action(CodeTemplate.of(source.style().noAction())));
        }
        precedence.writeIfLost();
        return new DraftPrinter(this).print();
    }

    private void dropStaleEmptyMarker() {
        if (rhs().isEmpty()) {
            return;
        }
        for (AlternativePart part : List.copyOf(parts)) {
            if (part.isDirective("%empty")) {
                replace(List.of(part), List.of());
            }
        }
    }

    /** A text that is equal for two alternatives exactly if their actions and directives are the same. */
    public String behaviourKey() {
        return new DraftPrinter(this).behaviourKey();
    }

    /**
     * The code without its layout, for comparing. Code with a string loses only its line breaks, since blanks matter
     * inside strings.
     */
    public static String withoutLayout(String code) {
        return code.contains("\"") || code.contains("'")
                ? code.replaceAll("\\s*\\R\\s*", " ")
                : code.replaceAll("\\s+", " ").replaceAll(" ?([^\\w ]) ?", "$1");
    }
}

package org.yaccls.core.edit.change;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.edit.Alternative;
import org.yaccls.core.edit.Cleanups;
import org.yaccls.core.edit.DeclarationPlace;
import org.yaccls.core.edit.EditWarnings;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.edit.Layout;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Style;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * Collects the changes that one step of a rewrite makes to rules and declarations, and then
 * {@linkplain #apply applies} them. The text around them keeps its layout, and no comment is lost without a warning.
 */
public final class GrammarChanges {

    private final GrammarSource source;
    private final String text;
    private final String lineEnd;
    private final EditWarnings warnings;
    private final List<Edit> replacements = new ArrayList<>();
    private final Deletions deletions;
    private final Set<Alternative> carried = new HashSet<>();
    private final AlternativeWriter alternatives;

    /** For each nonterminal that is added as a copy, the alternatives that its own are made of. */
    private final Map<String, List<Alternative>> copies = new LinkedHashMap<>();

    public GrammarChanges(GrammarSource source, EditWarnings warnings) {
        this.source = source;
        this.text = source.text();
        this.lineEnd = Lines.lineEnd(text);
        this.warnings = warnings;
        deletions = new Deletions(source, replacements);
        alternatives = new AlternativeWriter(source, replacements, deletions);
    }

    public GrammarSource source() {
        return source;
    }

    public EditWarnings warnings() {
        return warnings;
    }

    public void replace(Span span, String replacement) {
        replacements.add(new Edit(span, replacement));
    }

    private void insert(int offset, String inserted) {
        replace(new Span(offset, offset), inserted);
    }

    /**
     * Puts any number of alternatives, as text, in the place of one. The comments around it stay where they are. The
     * comparison of the parsers takes each body for a version of that alternative, with its action. So this cannot
     * reorder alternatives: a rewrite that does must also tell {@link AlternativeOrigins}.
     */
    public void replace(Alternative alternative, List<String> bodies) {
        alternatives.replace(alternative, bodies);
    }

    public void addAfter(Alternative alternative, String body) {
        List<String> bodies = new ArrayList<>(alternatives.bodiesOf(alternative));
        bodies.add(body);
        replace(alternative, bodies);
    }

    /** Notes that the alternative's action goes on running, as a part of another alternative. */
    public void noteMovedAction(Alternative alternative) {
        carried.add(alternative);
    }

    boolean movesActionOf(Alternative alternative) {
        return carried.contains(alternative);
    }

    /** The number of alternatives that stand in this one's place after the change. */
    int replacementCount(Alternative alternative) {
        return alternatives.replacementCount(alternative);
    }

    /** Gives a new nonterminal the destructor and printer that are declared for a symbol by its name. */
    public void shareCleanup(Definition.SymbolEntry symbol, String name) {
        String destructor = source.cleanups().destructorAsWritten(symbol);
        if (source.labels() == null) {
            source.cleanups().mentions(symbol).forEach(mention -> insert(mention.end(), " " + name));
        } else if (!destructor.isEmpty()) {
            declare(Cleanups.DESTRUCTOR + " " + name + " " + destructor);
        }
    }

    /**
     * Adds a nonterminal below the rule that holds the neighbour, laid out like that rule, and declares it if need be.
     */
    public void addRuleAfter(Alternative neighbour, String name, ExtractedRule rule) {
        SyntaxNode block = neighbour.block();
        boolean isMultiLine = block.span().of(text).lines().count() > 1;
        String blankLine = isMultiLine ? lineEnd : "";
        String written = Layout.rule(text, block, name + rule.resultLabel(), rule.body(), source.style());
        insertLineAfter(block.span().end(), blankLine + written);
        String declaration = source.style().nonterminal(name, rule.type());
        if (declaration != null) {
            declare(declaration);
        }
    }

    /** The text of an alternative that is made of another. */
    public record Copy(Alternative original, String body) {}

    /** Adds a nonterminal with the type and destructor of the one whose alternatives are copied. */
    public void addCopy(String name, List<Copy> bodies) {
        if (bodies.isEmpty() || !source.style().stop().isEmpty()) {
            throw new GrammarSource.UnwritableException();
        }
        List<Alternative> originals = bodies.stream().map(Copy::original).toList();
        Alternative last = originals.get(originals.size() - 1);
        String body = bodies.stream()
                .map(copy -> alternatives.orEmptyMarker(copy.body()))
                .collect(Collectors.joining(Layout.separator(text, last.block())));
        Definition.SymbolEntry symbol = source.symbol(last.entry().lhs());
        addRuleAfter(last, name, new ExtractedRule(body, symbol.type()));
        shareCleanup(symbol, name);
        copies.put(name, originals);
    }

    Map<String, List<Alternative>> copies() {
        return copies;
    }

    /** Adds a declaration after those of symbols. */
    public void declare(String declaration) {
        replacements.add(requireNonNull(DeclarationPlace.afterSymbols(source.reading(), declaration)));
    }

    /**
     * The lines are all the levels that the text should have, loosest first. New tokens must have been declared
     * before.
     */
    public void changeLevels(List<LevelDeclarations.Level> lines) {
        // Insertions at one offset appear in the order of the list, so this decides whether levels or symbols come
        // first.
        int index = source.style().declaresSymbolsFirst() ? replacements.size() : 0;
        replacements.addAll(index, LevelDeclarations.edits(source, lines));
    }

    /** Declares a token after the last mention of any other, so that it takes the last number. */
    public void declareLastToken(String name, String comment) {
        String declaration =
                Optional.ofNullable(source.style().token(name)).orElseThrow(GrammarSource.UnwritableException::new);
        if (source.style().keepsTokenNumbers() && lastNumberedToken() > rulesStart()) {
            List<SyntaxNode> nodes = source.reading().tree().nodes();
            insertLineAfter(nodes.get(nodes.size() - 1).span().end(), declaration + "; " + comment);
        } else {
            declare((declaration + " " + comment).strip());
        }
    }

    /**
     * Declares a token that only names a precedence level, if it needs that. Such a token takes a number too. So if
     * other tokens come after the levels, it is declared behind them, and they keep their numbers.
     */
    public void declareLevelToken(String level) {
        if (!source.style().keepsTokenNumbers()) {
            if (source.style().declaresLevelTokens()) {
                declareLastToken(level, "");
            }
            return;
        }
        int rulesStart = rulesStart();
        int firstLevel = source.declarations().stream()
                .filter(node -> source.reading().declares(node) == Dialect.Declares.PRECEDENCE)
                .mapToInt(node -> node.span().start())
                .findFirst()
                .orElse(rulesStart);
        if (lastNumberedToken() > Math.min(firstLevel, rulesStart)) {
            declareLastToken(level, "/* Declared last, so that no other token changes its number. */");
        }
    }

    /** The offset of the last token that takes its number from its place in the text. A character literal does not. */
    private int lastNumberedToken() {
        return source.definition().symbols().stream()
                .filter(symbol ->
                        symbol.role().isToken() && !symbol.identifier().startsWith("'"))
                .mapToInt(symbol -> symbol.span().end())
                .max()
                .orElse(0);
    }

    private int rulesStart() {
        return DeclarationPlace.rulesStart(source.reading());
    }

    private void insertLineAfter(int offset, String line) {
        replacements.add(Layout.lineAfter(text, offset, line));
    }

    /** Removes a nonterminal's rules and its place in every declaration. */
    public void removeNonterminals(Set<Integer> indexes) {
        source.alternatives().stream()
                .filter(one -> indexes.contains(one.entry().lhs()))
                .forEach(one -> replace(one, List.of()));
        new NonterminalDeclarations(source, deletions).remove(indexes);
    }

    /** The changed text; null if it has an error. May be called once. */
    public @Nullable GrammarSource apply() {
        alternatives.write();
        deletions.placeComments(alternatives::stays, warnings);
        Style style = source.reading().dialect().style();
        if (style != null) {
            replacements.replaceAll(edit -> new Edit(edit.span(), style.continued(text, edit.text())));
        }
        return source.with(replacements);
    }
}

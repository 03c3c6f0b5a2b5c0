package org.yaccls.core.dialect.bison;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.reader.DefinitionBuilder;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Span;

/**
 * Lowers only the {@link ChangedAlternatives}, and takes the rest of the definition from before the edit.
 *
 * <p>That is right if the symbols stay as they are. So it gives up on an edit that could add or remove a symbol, or change
 * the place by which one is numbered, as a mid-rule action or the first mention of a character does.
 */
final class AlternativeLowering {
    /** Bison's own names start like this, and have rules of their own. */
    private static final String RESERVED_PREFIX = "YY";

    private final Reading earlier;
    private final Definition definition;
    private final ChangedAlternatives changed;
    private final Edit edit;
    private final String text;

    /** For each name and literal in the changed alternatives, and each rule around them: its index in the definition. */
    private final Map<String, Integer> indexes = new HashMap<>();

    private final BitSet withRules = new BitSet();

    /** The earlier reading must have no errors. */
    AlternativeLowering(Reading earlier, Definition definition, ChangedAlternatives changed, Edit edit, String text) {
        this.earlier = earlier;
        this.definition = definition;
        this.changed = changed;
        this.edit = edit;
        this.text = text;
        definition.rules().forEach(rule -> withRules.set(rule.lhs()));
    }

    /** Null if the whole text must be lowered. */
    @Nullable
    Definition lower() {
        boolean mayKeepSymbols = !definition.host().variables().containsKey(Declarations.RAW_TOKENS)
                && findSymbols()
                && keepsFirstRules()
                && changed.removed().stream().allMatch(part -> isPlain(part.node(), earlier.text(), span -> span))
                && changed.added().stream().allMatch(part -> isPlain(part.node(), text, edit::move))
                && earlier.diagnostics().stream().flatMap(Diagnostic::spans).noneMatch(changedText()::touches);
        List<Definition.RuleEntry> added = mayKeepSymbols ? lowerAdded() : null;
        return added == null ? null : spliced(added);
    }

    /** Returns whether the definition has them all. */
    private boolean findSymbols() {
        Set<String> wanted = new HashSet<>();
        changed.removedHeads().forEach(head -> wanted.add(head.text(earlier.text())));
        changed.addedHeads().forEach(head -> wanted.add(head.text(text)));
        changed.removed().forEach(part -> addMentions(part.node(), earlier.text(), wanted));
        changed.added().forEach(part -> addMentions(part.node(), text, wanted));
        List<Definition.SymbolEntry> symbols = definition.symbols();
        for (int index = 0; index < symbols.size(); index++) {
            Definition.SymbolEntry symbol = symbols.get(index);
            if (wanted.contains(symbol.identifier())) {
                indexes.put(symbol.identifier(), index);
            }
            if (wanted.contains(symbol.name())) {
                indexes.put(symbol.name(), index);
            }
        }
        return indexes.size() == wanted.size() && wanted.stream().noneMatch(name -> name.startsWith(RESERVED_PREFIX));
    }

    private static void addMentions(SyntaxNode alternative, String source, Set<String> spellings) {
        alternative.tokens().filter(word -> word.kind().isSymbol()).forEach(word -> spellings.add(word.text(source)));
    }

    private int indexOf(String spelling) {
        return requireNonNull(indexes.get(spelling));
    }

    private Definition.SymbolEntry symbol(Token word, String source) {
        return definition.symbols().get(indexOf(word.text(source)));
    }

    /** A nonterminal is numbered by the name of its first rule. None may gain or lose that. */
    private boolean keepsFirstRules() {
        Map<Span, String> names = new HashMap<>();
        for (Token head : changed.addedHeads()) {
            names.put(head.span(), head.text(text));
            int lhs = indexOf(head.text(text));
            boolean isAfterFirstRule = edit.move(symbol(head, text).span()).start() <= head.start();
            if (!isAfterFirstRule || !withRules.get(lhs)) {
                return false;
            }
        }
        return changed.removedHeads().stream()
                .filter(head -> symbol(head, earlier.text()).span().equals(head.span()))
                .allMatch(head -> head.text(earlier.text()).equals(names.get(edit.move(head.span()))));
    }

    /**
     * Whether lowering it has no effect on the symbols.
     *
     * @param place moves a place of the earlier text into the alternative's
     */
    private boolean isPlain(SyntaxNode alternative, String source, UnaryOperator<Span> place) {
        boolean hasAction = false;
        for (Token word : alternative.words()) {
            boolean mayFollowAction = !word.kind().isSymbol() && !word.kind().isAction();
            if (word.kind() == Token.Kind.TAG || (hasAction && !mayFollowAction)) {
                return false;
            }
            hasAction |= word.kind().isAction();
        }
        return alternative.nodes().stream().allMatch(modifier -> isPlainModifier(modifier, source))
                && alternative
                        .tokens()
                        .filter(word -> word.kind().isSymbol())
                        .allMatch(word -> isNumberedElsewhere(word, source, place));
    }

    private boolean isPlainModifier(SyntaxNode modifier, String source) {
        List<Token> words = modifier.words();
        Directive directive = Directive.meantBy(words.get(0).text(source));
        Token argument = words.get(words.size() - 1);
        // A %prec would declare a name that has no precedence.
        return directive == Directive.EMPTY
                || (directive == Directive.PREC
                        && argument.kind().isSymbol()
                        && symbol(argument, source).level() > 0);
    }

    private boolean isNumberedElsewhere(Token mention, String source, UnaryOperator<Span> place) {
        Definition.SymbolEntry symbol = symbol(mention, source);
        if (!symbol.role().isToken()) {
            return withRules.get(indexOf(mention.text(source)));
        }
        return place.apply(symbol.span()).start() < mention.start();
    }

    /** In the earlier text. */
    private Span changedText() {
        int start = edit.span().start();
        int end = edit.span().end();
        for (ChangedAlternatives.Part part : changed.removed()) {
            start = Math.min(start, part.node().span().start());
            end = Math.max(end, part.node().span().end());
        }
        return new Span(start, end);
    }

    /** Null if there is anything to report about them. */
    private @Nullable List<Definition.RuleEntry> lowerAdded() {
        List<Diagnostic> found = new ArrayList<>();
        SemanticProblems problems = new SemanticProblems(found);
        SymbolTable table = new SymbolTable(text, problems);
        Map<String, Symbol> symbols = new HashMap<>();
        indexes.forEach((spelling, index) -> {
            Definition.SymbolEntry entry = definition.symbols().get(index);
            Symbol symbol = table.create(spelling, entry.span(), entry.role());
            symbol.number = index;
            symbol.level = entry.level();
            symbols.put(spelling, symbol);
        });
        ProductionBuilder builder =
                new ProductionBuilder(text, table, new Declarations(text, table, problems), problems);
        changed.added().forEach(part -> builder.add(requireNonNull(symbols.get(part.lhs())), part.node()));
        // The first rule ends with a token, so it shows whether rules take their precedence from that.
        boolean fromLastToken = definition.rules().get(0).ranking() != Definition.NO_TOKEN;
        List<Definition.RuleEntry> entries = builder.productions().stream()
                .map(production -> production.entry(fromLastToken))
                .toList();
        return found.isEmpty() ? entries : null;
    }

    /** Null if there would be too many rules. */
    private @Nullable Definition spliced(List<Definition.RuleEntry> added) {
        List<Definition.RuleEntry> old = definition.rules();
        int start = changedText().start();
        int first = 0;
        while (first < old.size()
                && (old.get(first).lhs() == definition.acceptSymbol()
                        || old.get(first).span().start() < start)) {
            first++;
        }
        Definition moved = definition.moved(edit::move);
        List<Definition.RuleEntry> rules = new ArrayList<>(moved.rules().subList(0, first));
        rules.addAll(added);
        rules.addAll(moved.rules().subList(first + changed.removed().size(), old.size()));
        if (rules.size() >= DefinitionBuilder.MAX_RULES) {
            return null;
        }
        return new Definition(moved.symbols(), List.copyOf(rules), moved.options(), moved.expectation(), moved.host());
    }
}

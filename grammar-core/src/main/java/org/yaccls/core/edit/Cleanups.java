package org.yaccls.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaccls.core.syntax.definition.Definition;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;

/** The {@code %destructor} and {@code %printer} code of each symbol. */
public final class Cleanups {
    public static final String DESTRUCTOR = "%destructor";
    public static final String PRINTER = "%printer";
    public static final List<String> DIRECTIVES = List.of(DESTRUCTOR, PRINTER);

    /** Lemon's destructor for every token. */
    private static final String OF_TOKENS = "%token_destructor";

    /** Lemon's destructor for every nonterminal without one of its own. */
    private static final String OF_NONTERMINALS = "%default_destructor";

    /** What code is declared for: a directive, with the name of a symbol or a tag such as {@code <text>}. */
    private record Target(String directive, String name) {}

    /**
     * The code that is declared for a target.
     *
     * @param code without its layout, for comparing
     * @param mention the word that names the target
     */
    private record Entry(String code, String written, Token mention) {}

    private final Map<Target, Entry> entries = new HashMap<>();

    Cleanups(GrammarSource source) {
        for (SyntaxNode declaration : source.declarations()) {
            String directive = source.directive(declaration);
            if (!DIRECTIVES.contains(directive) && !directive.equals(OF_TOKENS) && !directive.equals(OF_NONTERMINALS)) {
                continue;
            }
            String written = declaration.words().stream()
                    .filter(word -> word.kind() == Token.Kind.CODE)
                    .map(word -> word.text(source.text()))
                    .collect(Collectors.joining());
            for (Token word : declaration.words()) {
                if (word.kind() != Token.Kind.CODE) {
                    String name = source.reading().dialect().canonical(word.text(source.text()));
                    entries.put(
                            new Target(directive, name),
                            new Entry(AlternativeDraft.withoutLayout(written), written, word));
                }
            }
        }
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** The code that the directive gives a symbol, with the type that {@code $$} has there; empty if none. */
    public String code(String directive, Definition.SymbolEntry symbol) {
        return entry(directive, symbol)
                .map(entry -> entry.code + " " + symbol.type())
                .orElse("");
    }

    /** The symbol's destructor with its braces; empty if there is none. */
    public String destructorAsWritten(Definition.SymbolEntry symbol) {
        return entry(DESTRUCTOR, symbol).map(Entry::written).orElse("");
    }

    public boolean hasDestructor(Definition.SymbolEntry symbol) {
        return entry(DESTRUCTOR, symbol).isPresent();
    }

    /** Whether a new nonterminal gets a destructor, whatever its type. */
    public boolean destroysAnyNonterminal() {
        return entries.containsKey(new Target(OF_NONTERMINALS, OF_NONTERMINALS));
    }

    /**
     * The tags, such as {@code <text>} or {@code <*>}, whose code applies to some of the symbols and to none of the
     * others.
     */
    public Set<Token> tagsOnlyFor(List<Definition.SymbolEntry> symbols, List<Definition.SymbolEntry> others) {
        Set<Token> tags = mentionsServing(symbols);
        tags.removeAll(mentionsServing(others));
        tags.removeIf(mention -> mention.kind() != Token.Kind.TAG);
        return tags;
    }

    private Set<Token> mentionsServing(List<Definition.SymbolEntry> symbols) {
        return symbols.stream()
                .flatMap(symbol -> DIRECTIVES.stream().flatMap(directive -> entry(directive, symbol).stream()))
                .map(Entry::mention)
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** The most specific declaration wins: one for the symbol, then for its type, then for all. */
    private Optional<Entry> entry(String directive, Definition.SymbolEntry symbol) {
        if (entries.isEmpty() || symbol.role() == Definition.Role.RESERVED_TOKEN) {
            return Optional.empty();
        }
        List<Target> targets = new ArrayList<>();
        targets.add(new Target(directive, symbol.identifier()));
        targets.add(new Target(directive, symbol.name()));
        targets.add(new Target(directive, symbol.type() == null ? "<>" : "<" + symbol.type() + ">"));
        if (symbol.type() != null) {
            targets.add(new Target(directive, "<*>"));
        }
        if (directive.equals(DESTRUCTOR)) {
            boolean isToken = symbol.role().isToken() || symbol.role() == Definition.Role.TOKEN_CLASS;
            String general = isToken ? OF_TOKENS : OF_NONTERMINALS;
            targets.add(new Target(general, general));
        }
        return targets.stream().map(entries::get).filter(Objects::nonNull).findFirst();
    }

    /** The code of both directives. */
    public String code(Definition.SymbolEntry symbol) {
        return isEmpty() ? "" : code(DESTRUCTOR, symbol) + code(PRINTER, symbol);
    }

    /** Where declarations name the symbol itself, and not only its type. */
    public List<Token> mentions(Definition.SymbolEntry symbol) {
        return DIRECTIVES.stream()
                .flatMap(directive -> Stream.of(symbol.identifier(), symbol.name())
                        .map(name -> entries.get(new Target(directive, name))))
                .filter(Objects::nonNull)
                .map(Entry::mention)
                .distinct()
                .toList();
    }
}

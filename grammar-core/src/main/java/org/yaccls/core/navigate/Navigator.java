package org.yaccls.core.navigate;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Definition;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.syntax.Token;
import org.yaccls.core.syntax.bison.BisonReader;
import org.yaccls.core.text.Span;

/** Answers questions about one place in a text. */
public record Navigator(Reading reading) {
    /** A word that may be typed, and what it is. */
    public record Suggestion(
            String word, Kind kind, @Nullable String type) {
        /** What a suggested word is. */
        public enum Kind {
            DIRECTIVE,
            TOKEN,
            NONTERMINAL
        }
    }

    /** The rules of the nonterminal at the offset, or the declaration of the token. A token and its alias are one. */
    public List<Span> definitions(int offset) {
        Token word = tokenAt(offset, token -> token.kind().isSymbol());
        String name = word == null ? "" : word.text(reading.text());
        List<Span> heads = reading.tree().nodes().stream()
                .filter(node -> node.kind() == SyntaxNode.Kind.RULE
                        && reading.text().startsWith(name, node.span().start()))
                .map(node -> node.words().get(0).span())
                .filter(head -> head.end() - head.start() == name.length())
                .toList();
        return !heads.isEmpty()
                ? heads
                : symbols()
                        .filter(symbol -> symbol.role().isToken()
                                && (symbol.name().equals(name)
                                        || symbol.identifier().equals(name)))
                        .map(Definition.SymbolEntry::span)
                        .toList();
    }

    /** The part of a word that has been typed before the offset. */
    public Span prefix(int offset) {
        String text = reading.text();
        int start = offset;
        while (start > 0
                && (Character.isLetterOrDigit(text.charAt(start - 1)) || "_.-".indexOf(text.charAt(start - 1)) >= 0)) {
            start--;
        }
        return new Span(text.startsWith("%", start - 1) ? start - 1 : start, offset);
    }

    /** Directives after a percent sign, else symbols; nothing inside code, comments and literals. */
    public List<Suggestion> suggestions(int offset) {
        Token around = tokenAt(
                offset,
                token -> token.start() < offset
                        && (offset < token.end()
                                || token.kind() == Token.Kind.EPILOGUE
                                || reading.text().startsWith("//", token.start())));
        Set<Token.Kind> open = EnumSet.of(Token.Kind.WHITESPACE, Token.Kind.IDENTIFIER, Token.Kind.DIRECTIVE);
        if (around != null && !open.contains(around.kind())) {
            return List.of();
        }
        Span typed = prefix(offset);
        if (typed.of(reading.text()).startsWith("%")) {
            return BisonReader.directives().stream()
                    .map(word -> new Suggestion(word, Suggestion.Kind.DIRECTIVE, null))
                    .toList();
        }
        return symbols()
                .filter(symbol -> symbol.identifier().matches("[A-Za-z_.].*")
                        && symbol.span().start() != typed.start())
                .map(symbol -> new Suggestion(
                        symbol.identifier(),
                        symbol.role().isToken() ? Suggestion.Kind.TOKEN : Suggestion.Kind.NONTERMINAL,
                        symbol.type()))
                .toList();
    }

    private Stream<Definition.SymbolEntry> symbols() {
        Definition definition = reading.definition();
        return definition == null
                ? Stream.of()
                : definition.symbols().stream().filter(symbol -> symbol.span().end() > 0);
    }

    private @Nullable Token tokenAt(int offset, Predicate<Token> wanted) {
        Span place = new Span(offset, offset);
        return reading.tree().children().stream()
                .filter(child -> child.span().touches(place))
                .flatMap(child -> child instanceof SyntaxNode node ? node.tokens() : Stream.of((Token) child))
                .filter(token -> token.span().touches(place) && wanted.test(token))
                .findFirst()
                .orElse(null);
    }
}

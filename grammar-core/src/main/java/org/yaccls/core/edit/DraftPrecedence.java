package org.yaccls.core.edit;

import java.util.List;
import java.util.Optional;
import org.yaccls.core.edit.code.AlternativePart;
import org.yaccls.core.syntax.definition.Definition;

/** The precedence of an {@link AlternativeDraft}, which must outlast changes to its tokens. */
final class DraftPrecedence {
    /** The {@link #precedenceToken} of an alternative that has no precedence to keep. */
    private static final int NO_PRECEDENCE = -1;

    private final AlternativeDraft draft;
    private final GrammarSource source;

    /** The draft's own list, to which this adds. */
    private final List<AlternativePart> parts;

    /** The token whose precedence the printed alternative must have, by its index in the definition. */
    private int precedenceToken = NO_PRECEDENCE;

    DraftPrecedence(AlternativeDraft draft, GrammarSource source, List<AlternativePart> parts) {
        this.draft = draft;
        this.source = source;
        this.parts = parts;
    }

    void keepThatOf(Alternative alternative) {
        precedenceToken = alternative.entry().level() > 0 ? alternative.entry().ranking() : NO_PRECEDENCE;
    }

    /** Has no effect if there is already one to keep. */
    void inherit(DraftPrecedence other) {
        if (precedenceToken < 0) {
            precedenceToken = other.precedenceToken;
        }
    }

    /** Writes {@code %prec}, or what the dialect has for it. */
    void set(String token) {
        precedenceToken = NO_PRECEDENCE;
        String directive = source.style().rank(token);
        Optional<AlternativePart> old = directive();
        if (old.isPresent()) {
            old.get().setSpelling(directive);
            return;
        }
        AlternativePart action = source.style().ranksAfterAction() ? null : draft.finalAction();
        int at = action == null ? parts.size() : parts.indexOf(action);
        if (at > 0 && parts.get(at - 1).spelling().equals("=")) {
            // Old grammars have an equals sign before the action.
            at--;
        }
        parts.add(at, AlternativePart.directive(at == 0 ? "" : " ", directive));
        if (action != null && action.gap().isEmpty()) {
            action.setGap(" ");
        }
    }

    Optional<AlternativePart> directive() {
        String keyword = precedenceKeyword();
        return parts.stream().filter(part -> part.isDirective(keyword)).findFirst();
    }

    /** What the dialect writes before the token that gives an alternative its precedence, such as {@code %prec}. */
    private String precedenceKeyword() {
        String token = "TOKEN";
        String example = source.style().rank(token);
        return example.substring(0, example.indexOf(token)).stripTrailing();
    }

    /** Adds {@code %prec} if its tokens no longer give the alternative the precedence that it had. */
    void writeIfLost() {
        if (precedenceToken >= 0
                && directive().isEmpty()
                && naturalLevel() != source.symbol(precedenceToken).level()) {
            set(source.symbol(precedenceToken).identifier());
        }
    }

    /** The level that its tokens give it; 0 if none, or if that depends on the members of a token class. */
    private int naturalLevel() {
        List<Definition.SymbolEntry> tokens = draft.rhs().stream()
                .filter(AlternativePart::isDefinedSymbol)
                .map(part -> source.symbol(part.symbol()))
                .filter(symbol -> symbol.role().isToken() || symbol.role() == Definition.Role.TOKEN_CLASS)
                .toList();
        if (source.style().ranksByFirstRankedToken()) {
            return tokens.stream()
                    .filter(token -> token.level() > 0 || token.role() == Definition.Role.TOKEN_CLASS)
                    .mapToInt(Definition.SymbolEntry::level)
                    .findFirst()
                    .orElse(0);
        }
        return tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).level();
    }
}

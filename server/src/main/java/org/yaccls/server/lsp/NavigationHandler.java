package org.yaccls.server.lsp;

import java.util.List;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.yaccls.core.navigate.Navigator;
import org.yaccls.server.workspace.Document;
import org.yaccls.server.workspace.Revision;

/** Go to definition and completion. They read the present text themselves, and never wait for tables. */
final class NavigationHandler {
    private NavigationHandler() {}

    static List<Location> definitions(Document document, Position position) {
        Revision revision = document.revision();
        return new Navigator(document.reading(revision))
                .definitions(Positions.offset(revision.lines(), position)).stream()
                        .map(span -> new Location(document.uri(), Positions.range(revision.lines(), span)))
                        .toList();
    }

    static List<CompletionItem> completions(Document document, Position position) {
        Revision revision = document.revision();
        Navigator navigator = new Navigator(document.reading(revision));
        int offset = Positions.offset(revision.lines(), position);
        Range typed = Positions.range(revision.lines(), navigator.prefix(offset));
        return navigator.suggestions(offset).stream()
                .map(suggestion -> item(suggestion, typed))
                .toList();
    }

    private static CompletionItem item(Navigator.Suggestion suggestion, Range typed) {
        CompletionItem item = new CompletionItem(suggestion.word());
        item.setKind(
                switch (suggestion.kind()) {
                    case DIRECTIVE -> CompletionItemKind.Keyword;
                    case TOKEN -> CompletionItemKind.Constant;
                    case NONTERMINAL -> CompletionItemKind.Function;
                });
        item.setDetail(suggestion.type() == null ? null : "<" + suggestion.type() + ">");
        // Editors end a word at %, . and -, and would replace only its tail.
        if (!suggestion.word().matches("\\w+")) {
            item.setTextEdit(Either.forLeft(new TextEdit(typed, suggestion.word())));
        }
        return item;
    }
}

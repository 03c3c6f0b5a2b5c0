package org.yaccls.server.lsp;

import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Span;
import org.yaccls.server.workspace.Document;
import org.yaccls.server.workspace.Revision;

/** Keeps the documents in step with the editor, and routes requests on them. */
final class DocumentService implements TextDocumentService {
    private final Session session;

    DocumentService(Session session) {
        this.session = session;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        if (session.lifecycle.isRunning()) {
            session.workspace.open(item.getUri(), new Revision(item.getVersion(), item.getText()));
        }
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        Document document = session.workspace.document(params.getTextDocument().getUri());
        if (document == null || !session.lifecycle.isRunning()) {
            return;
        }
        int version = params.getTextDocument().getVersion();
        Revision revision = document.revision();
        for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            Span span = change.getRange() == null
                    ? new Span(0, revision.text().length())
                    : Positions.span(revision.lines(), change.getRange());
            revision = revision.replace(version, span, change.getText());
        }
        session.workspace.change(
                document, revision.version() == version ? revision : revision.replace(version, new Span(0, 0), ""));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        session.workspace.close(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {}

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        session.lifecycle.requireRunning();
        Document document = session.workspace.document(params.getTextDocument().getUri());
        return CompletableFuture.completedFuture(
                document == null ? null : HoverHandler.hover(document, params.getPosition(), session.features));
    }
}

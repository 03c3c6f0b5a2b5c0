package org.yaccls.server.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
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
        return atOnce(
                params.getTextDocument(),
                document -> HoverHandler.hover(document, params.getPosition(), session.features));
    }

    @Override
    public CompletableFuture<@Nullable Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return atOnce(
                params.getTextDocument(),
                document -> Either.forLeft(NavigationHandler.definitions(document, params.getPosition())));
    }

    @Override
    public CompletableFuture<@Nullable Either<List<CompletionItem>, CompletionList>> completion(
            CompletionParams params) {
        return atOnce(
                params.getTextDocument(),
                document -> Either.forLeft(NavigationHandler.completions(document, params.getPosition())));
    }

    /** The answer for an unknown document is null. */
    private <T> CompletableFuture<@Nullable T> atOnce(
            TextDocumentIdentifier identifier, Function<Document, @Nullable T> work) {
        session.lifecycle.requireRunning();
        Document document = session.workspace.document(identifier.getUri());
        return CompletableFuture.completedFuture(document == null ? null : work.apply(document));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        session.lifecycle.requireRunning();
        Document document = session.workspace.document(params.getTextDocument().getUri());
        if (document == null) {
            return CompletableFuture.completedFuture(List.of());
        }
        return withActions(document, handler -> handler.list(params).stream()
                .map(Either::<Command, CodeAction>forRight)
                .toList());
    }

    @Override
    public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
        session.lifecycle.requireRunning();
        if (!(action.getData() instanceof JsonObject data)) {
            return CompletableFuture.completedFuture(action);
        }
        CodeActionHandler.Ticket ticket = new Gson().fromJson(data, CodeActionHandler.Ticket.class);
        Document document = session.workspace.document(ticket.uri());
        if (document == null) {
            throw Lifecycle.error(ResponseErrorCode.ContentModified, "The document has been closed.");
        }
        return withActions(document, handler -> handler.resolve(action, ticket));
    }

    private <T> CompletableFuture<T> withActions(Document document, Function<CodeActionHandler, T> work) {
        return session.whenAnalysed(
                document,
                "checking rewrites",
                (snapshot, cancellation) ->
                        work.apply(new CodeActionHandler(document.uri(), snapshot, session.features, cancellation)));
    }
}

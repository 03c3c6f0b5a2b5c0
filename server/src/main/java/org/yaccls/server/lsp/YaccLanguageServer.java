package org.yaccls.server.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The requests that concern the server as a whole. */
final class YaccLanguageServer implements LanguageServer {
    private final Session session = new Session();
    private final DocumentService documents = new DocumentService(session);
    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();

    void connect(LanguageClient client) {
        session.client = client;
    }

    CompletableFuture<Integer> exitCode() {
        return exitCode;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        session.lifecycle.initialize();
        session.features = ClientFeatures.of(params.getCapabilities());
        if (params.getProcessId() != null) {
            // A client in another container has an id that means nothing here, and is left to close the input.
            ProcessHandle.of(params.getProcessId()).ifPresent(this::exitWith);
        }
        ServerCapabilities capabilities = new ServerCapabilities();
        capabilities.setTextDocumentSync(TextDocumentSyncKind.Incremental);
        capabilities.setHoverProvider(true);
        capabilities.setDefinitionProvider(true);
        capabilities.setCompletionProvider(new CompletionOptions(false, List.of("%")));
        CodeActionOptions actions = new CodeActionOptions(CodeActionHandler.KINDS);
        actions.setResolveProvider(true);
        capabilities.setCodeActionProvider(actions);
        capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(CommandHandler.COMMANDS));
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities, new ServerInfo("yaccls", StdioServer.version())));
    }

    private void exitWith(ProcessHandle parent) {
        if (!parent.equals(ProcessHandle.current())) {
            var unused = parent.onExit().thenRun(this::exit);
        }
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        session.lifecycle.shutDown();
        session.workspace.close();
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        session.workspace.close();
        exitCode.complete(session.lifecycle.exitCode());
    }

    @Override
    public void setTrace(SetTraceParams params) {}

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
                return new CommandHandler(session).execute(params);
            }

            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {}

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                session.workspace.refresh();
            }
        };
    }
}

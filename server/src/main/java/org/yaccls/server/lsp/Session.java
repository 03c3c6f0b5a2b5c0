package org.yaccls.server.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.server.workspace.Document;
import org.yaccls.server.workspace.Listener;
import org.yaccls.server.workspace.Revision;
import org.yaccls.server.workspace.Snapshot;
import org.yaccls.server.workspace.Workspace;

/** What the handlers share: the client, the phase and the workspace. */
final class Session implements Listener {
    final Lifecycle lifecycle = new Lifecycle();
    final Workspace workspace = new Workspace(this);
    volatile ClientFeatures features = ClientFeatures.NONE;
    volatile @Nullable LanguageClient client;

    @Override
    public Runnable busy(String activity) {
        return features.showsProgress() ? ProgressReporter.begin(requireNonNull(client), activity) : () -> {};
    }

    @Override
    public void publish(String uri, Revision revision, List<Diagnostic> diagnostics) {
        requireNonNull(client).publishDiagnostics(DiagnosticsHandler.params(uri, revision, diagnostics, features));
    }

    <T> CompletableFuture<T> whenAnalysed(
            Document document, String activity, BiFunction<Snapshot, Cancellation, T> work) {
        CompletableFuture<T> answer = workspace.whenAnalysed(document, activity, work);
        CompletableFuture<T> reply = answer.exceptionallyCompose(failure -> CompletableFuture.failedFuture(
                failure instanceof Workspace.Outdated
                        ? Lifecycle.error(ResponseErrorCode.ContentModified, "The text has changed.")
                        : failure));
        var unused = reply.whenComplete((result, failure) -> answer.cancel(false));
        return reply;
    }
}

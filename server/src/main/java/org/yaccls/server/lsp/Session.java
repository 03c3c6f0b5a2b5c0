package org.yaccls.server.lsp;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.server.workspace.Listener;
import org.yaccls.server.workspace.Revision;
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
}

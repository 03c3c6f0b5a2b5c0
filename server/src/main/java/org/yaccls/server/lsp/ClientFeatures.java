package org.yaccls.server.lsp;

import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What the client said that it can do. */
record ClientFeatures(
        boolean markdown,
        boolean relatedInformation,
        boolean resolvesEdits,
        boolean showsDisabled,
        boolean versionedEdits,
        boolean showsProgress) {
    static final ClientFeatures NONE = of(null);

    static ClientFeatures of(@Nullable ClientCapabilities capabilities) {
        Optional<TextDocumentClientCapabilities> text =
                Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
        Optional<CodeActionCapabilities> actions = text.map(TextDocumentClientCapabilities::getCodeAction);
        return new ClientFeatures(
                text.map(TextDocumentClientCapabilities::getHover)
                        .map(HoverCapabilities::getContentFormat)
                        .flatMap(formats -> formats.stream().findFirst())
                        .filter(MarkupKind.MARKDOWN::equals)
                        .isPresent(),
                text.map(TextDocumentClientCapabilities::getPublishDiagnostics)
                        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
                        .orElse(false),
                actions.filter(offered -> Boolean.TRUE.equals(offered.getDataSupport()))
                        .map(CodeActionCapabilities::getResolveSupport)
                        .filter(support -> support.getProperties().contains("edit"))
                        .isPresent(),
                actions.map(CodeActionCapabilities::getDisabledSupport).orElse(false),
                Optional.ofNullable(capabilities)
                        .map(ClientCapabilities::getWorkspace)
                        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                        .map(WorkspaceEditCapabilities::getDocumentChanges)
                        .orElse(false),
                Optional.ofNullable(capabilities)
                        .map(ClientCapabilities::getWindow)
                        .map(WindowClientCapabilities::getWorkDoneProgress)
                        .orElse(false));
    }
}

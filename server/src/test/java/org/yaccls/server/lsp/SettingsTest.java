package org.yaccls.server.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsTest {
    private static void configure(Editor editor, String settings) {
        editor.server
                .getWorkspaceService()
                .didChangeConfiguration(
                        new DidChangeConfigurationParams(JsonParser.parseString("{yaccls: " + settings + "}")));
    }

    private static Predicate<List<Diagnostic>> are(DiagnosticSeverity... severities) {
        return all -> all.stream().map(Diagnostic::getSeverity).toList().equals(List.of(severities));
    }

    @Test
    void theEditorsSettingsApplyAtOnceAndAProjectFileOverridesThem(@TempDir Path folder) throws Exception {
        try (Editor editor = new Editor().initialize("{}")) {
            editor.uri = folder.resolve("g.y").toUri().toString();
            assertThat(editor.open("%pure-parser\n%%\ns: 'a';"))
                    .matches(all -> are(DiagnosticSeverity.Warning).test(List.copyOf(all)));
            configure(editor, "{severity: {deprecated: hint}, java: {home: ''}}");
            editor.diagnostics(are(DiagnosticSeverity.Hint));

            configure(editor, "{severity: {depracated: hint}}");
            editor.hover("s:");
            assertThat(editor.takeMessages()).singleElement().asString().contains("did you mean \"deprecated\"");

            Files.writeString(
                    folder.resolve(".yaccls.json"), "{\"version\": 1, \"severity\": {\"deprecated\": \"off\"}}");
            editor.server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of()));
            editor.diagnostics(are());

            configure(editor, "{dialect: eyapp}");
            assertThat(Editor.message(editor.diagnostics(all -> !all.isEmpty()).get(0)))
                    .contains("Eyapp has no directive");
        }
    }

    @Test
    void lexersAndGrammarsAreFoundElsewhereInTheWorkspace(@TempDir Path folder) throws Exception {
        Files.writeString(
                Files.createDirectory(folder.resolve("scan")).resolve("ours.l"), "%%\n\"while\" return LOOP;\n");
        Files.writeString(folder.resolve("other.l"), "%%\nfor return LOOP;\na return AAA;\nb return BBB;\n");
        Files.writeString(folder.resolve("closed.y"), "%%\nfar_away: 'a';\n");
        try (Editor editor = new Editor().initialize("{}")) {
            editor.server
                    .getWorkspaceService()
                    .didChangeWorkspaceFolders(new DidChangeWorkspaceFoldersParams(new WorkspaceFoldersChangeEvent(
                            List.of(new WorkspaceFolder(folder.toUri().toString(), "")), List.of())));
            editor.uri = folder.resolve("parse/g.y").toUri().toString();
            editor.open("%token LOOP\n%%\nstart: LOOP ';';");
            assertThat(editor.hover("start").getContents().getRight().getValue())
                    .contains("while ;");
            assertThat(Editor.await(editor.server.getWorkspaceService().symbol(new WorkspaceSymbolParams("faraw")))
                            .getRight())
                    .hasSize(1);
        }
    }
}

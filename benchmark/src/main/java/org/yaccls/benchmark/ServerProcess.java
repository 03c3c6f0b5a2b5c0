package org.yaccls.benchmark;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;

/** The real server, in a heap of 256 MB, with one open document. */
final class ServerProcess implements AutoCloseable {
    private static final String URI = "untitled:benchmark";

    /** Replies are left as JSON, so that the client's own work stays small. */
    public interface Remote {
        @JsonRequest
        CompletableFuture<JsonElement> initialize(Object params);
    }

    /** What the server sends unasked. */
    public static final class Inbox {
        private final BlockingQueue<JsonObject> published = new LinkedBlockingQueue<>();

        @JsonNotification("textDocument/publishDiagnostics")
        public void publish(JsonObject params) {
            published.add(params);
        }
    }

    private final Inbox inbox = new Inbox();
    private final Process process;
    private final Endpoint server;
    private final Lines lines;
    private int version = 1;

    /** Returns once the first diagnostics have arrived. */
    ServerProcess(String launcher, String text) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(launcher, "--stdio").redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("YACCLS_JAVA_OPTIONS", "-Xmx256m");
        process = builder.start();
        lines = new Lines(text);
        Launcher<Remote> connection =
                Launcher.createLauncher(inbox, Remote.class, process.getInputStream(), process.getOutputStream());
        var unused = connection.startListening();
        server = connection.getRemoteEndpoint();
        connection.getRemoteProxy().initialize(Map.of("capabilities", Map.of())).join();
        server.notify(
                "textDocument/didOpen",
                Map.of("textDocument", Map.of("uri", URI, "languageId", "yacc", "version", version, "text", text)));
        awaitDiagnostics();
    }

    /** The edit is an insertion into the original text. */
    void insert(Edit edit) {
        change(range(edit.span().start()), edit.text());
    }

    void undo(Edit edit) {
        int start = edit.span().start();
        boolean wholeLine = edit.text().endsWith("\n");
        Object end = Map.of(
                "line",
                lines.line(start) + (wholeLine ? 1 : 0),
                "character",
                wholeLine ? 0 : lines.column(start) + edit.text().length());
        change(Map.of("start", position(start), "end", end), "");
    }

    private void change(Object range, String text) {
        server.notify(
                "textDocument/didChange",
                Map.of(
                        "textDocument",
                        Map.of("uri", URI, "version", ++version),
                        "contentChanges",
                        List.of(Map.of("range", range, "text", text))));
    }

    void awaitDiagnostics() throws InterruptedException {
        JsonObject params;
        do {
            params = requireNonNull(inbox.published.poll(2, TimeUnit.MINUTES), "no diagnostics");
        } while (params.get("version").getAsInt() != version);
        if (params.toString().contains(Code.INTERNAL_ERROR.label())) {
            throw new IllegalStateException(params.toString());
        }
    }

    /** Asks about the line after the one at the offset. */
    void requestBelow(String method, int offset, int column) {
        Object position = Map.of("line", lines.line(offset) + 1, "character", column);
        server.request(
                        "textDocument/" + method,
                        Map.of(
                                "textDocument",
                                Map.of("uri", URI),
                                "position",
                                position,
                                "range",
                                Map.of("start", position, "end", position),
                                "context",
                                Map.of("triggerKind", 1, "diagnostics", List.of(), "only", List.of("quickfix"))))
                .join();
    }

    private Object position(int offset) {
        return Map.of("line", lines.line(offset), "character", lines.column(offset));
    }

    private Object range(int offset) {
        return Map.of("start", position(offset), "end", position(offset));
    }

    /** The size of the live objects, from the last line of a class histogram. */
    double liveMegabytes() throws IOException {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Process histogram = new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram").start();
        String output = new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        return Long.parseLong(output.substring(output.lastIndexOf(' ') + 1)) / (double) (1 << 20);
    }

    @Override
    public void close() throws IOException {
        process.getOutputStream().close();
    }
}

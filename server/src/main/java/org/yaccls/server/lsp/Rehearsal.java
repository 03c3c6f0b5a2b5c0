package org.yaccls.server.lsp;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/**
 * Plays a short session to the server and exits. Run under {@code -XX:ArchiveClassesAtExit}, it records the classes
 * that a start needs, for class data sharing.
 */
public final class Rehearsal {
    private static final List<String> SESSION = List.of("""
            "id":1,"method":"initialize","params":{"processId":null,"capabilities":{"workspace":{"workspaceEdit":{}},
             "textDocument":{"hover":{"contentFormat":["markdown"]},"publishDiagnostics":{"relatedInformation":true},
             "codeAction":{"codeActionLiteralSupport":{"codeActionKind":{"valueSet":[]}},"resolveSupport":{"properties":[]}}}}}""", """
            "method":"initialized","params":{}""", """
            "method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///rehearsal.y","languageId":"yacc",
             "version":1,"text":"%{ %} %expect 3 %define api.pure %token <n> N \\"n\\" %left '*' %start e\\n%%\\n\
            e: e '+' e | e '*' e %prec '*' | N { $$ = 1; } N {} | o '-' '-' | '-' N; o: %empty;"}}""", """
            "method":"textDocument/didChange","params":{"textDocument":{"uri":"file:///rehearsal.y","version":2},
             "contentChanges":[{"range":{"start":{"line":2,"character":0},"end":{"line":2,"character":0}},"text":" "}]}""", """
            "id":2,"method":"textDocument/codeAction","params":{"textDocument":{"uri":"file:///rehearsal.y"},
             "range":{"start":{"line":2,"character":0},"end":{"line":3,"character":0}},"context":{"diagnostics":[]}}""");
    private static final List<String> AFTER_ANALYSIS = List.of(
            request(3, "hover"),
            request(4, "definition"),
            request(5, "completion"),
            "\"id\":6,\"method\":\"shutdown\"");

    private Rehearsal() {}

    private static String request(int id, String method) {
        return """
                "id":%d,"method":"textDocument/%s","params":{"textDocument":{"uri":"file:///rehearsal.y"},
                 "position":{"line":2,"character":5}}""".formatted(id, method);
    }

    public static void main(String[] args) {
        System.exit(play(new ByteArrayOutputStream()));
    }

    /** Returns the server's exit code. */
    static int play(ByteArrayOutputStream replies) {
        CompletableFuture<Boolean> answered =
                new CompletableFuture<Boolean>().completeOnTimeout(false, 30, TimeUnit.SECONDS);
        OutputStream out = new FilterOutputStream(replies) {
            @Override
            public void flush() {
                if (replies.toString(StandardCharsets.UTF_8).contains("\"id\":2")) {
                    answered.complete(true);
                }
            }
        };
        InputStream pause = new InputStream() {
            @Override
            public int read() {
                answered.join();
                return -1;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        };
        InputStream in =
                new SequenceInputStream(framed(SESSION), new SequenceInputStream(pause, framed(AFTER_ANALYSIS)));
        return StdioServer.serve(in, out).join();
    }

    private static InputStream framed(List<String> messages) {
        return new ByteArrayInputStream(messages.stream()
                .map(fields -> "{\"jsonrpc\":\"2.0\"," + fields + "}")
                .map(body -> "Content-Length: " + body.length() + "\r\n\r\n" + body)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    }
}

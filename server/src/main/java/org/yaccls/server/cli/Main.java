package org.yaccls.server.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.yaccls.server.lsp.StdioServer;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Serving does without picocli, which would add to the time until the first diagnostics.
        if (args.length == 0 || List.of(args).equals(List.of("--stdio"))) {
            System.exit(StdioServer.serve());
        }
        PrintWriter out =
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(YacclsCommand.run(args, out, err));
    }
}

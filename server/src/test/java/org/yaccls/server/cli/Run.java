package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The outcome of one command. */
public record Run(int exitCode, String out, String err) {
    static final Path WORKSPACES =
            Path.of(System.getProperty("yaccls.workspaces")).normalize();

    static Run of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int exitCode = YacclsCommand.run(words, new PrintWriter(out), new PrintWriter(err, true));
        return new Run(exitCode, out.toString(), err.toString());
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    JsonObject firstFile() {
        return json().getAsJsonArray("files").get(0).getAsJsonObject();
    }

    /** Compares with a file, or rewrites the file under -Dyaccls.update. */
    public static void assertGolden(Path golden, String actual) throws IOException {
        if (System.getProperty("yaccls.update") != null) {
            Files.writeString(golden, actual);
        }
        assertThat(actual).isEqualTo(Files.readString(golden));
    }
}

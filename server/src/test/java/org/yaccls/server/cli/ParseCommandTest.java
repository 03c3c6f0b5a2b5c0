package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ParseCommandTest {
    private static final Path GRAMMAR = Run.WORKSPACES.resolve("annotations/kobelev-expected.y");

    @Test
    void showsTheTreeAndEachChoice() throws IOException {
        Run run = Run.of("parse", "--mode", "nested", GRAMMAR, "identifier identifier ( Expression ) ';'");
        assertThat(run.exitCode()).isZero();
        Run.assertGolden(Run.WORKSPACES.resolve("explained/parse.txt"), run.out());
    }

    @Test
    void saysWhereAndWhyASentenceFails() {
        Run run = Run.of("parse", GRAMMAR, "int", "identifier");
        assertThat(run.exitCode()).isOne();
        assertThat(run.out()).startsWith("Rejected at the end of the input. Expected \"::\", ';' or '('.");
        assertThat(Run.of("parse", "--format", "json", GRAMMAR, "int )")
                        .json()
                        .getAsJsonObject("error")
                        .get("start")
                        .getAsInt())
                .isEqualTo(4);
        Run unknown = Run.of("parse", GRAMMAR, "int identifer;");
        assertThat(unknown.exitCode()).isEqualTo(2);
        assertThat(unknown.err()).contains("no token identifer. Did you mean identifier?");
    }
}

package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReportCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.yaccls.server.cli.FixtureTest#grammars")
    void everyGrammarWithTablesGetsAReport(Path grammar) throws IOException {
        Run run = Run.of("report", grammar, "-o", folder.resolve("out.html"));
        if (Run.of("check", "--format", "json", grammar).firstFile().has("states")) {
            assertThat(Files.readString(folder.resolve("out.html")))
                    .as(run.err())
                    .contains("id=\"states\"");
        } else {
            assertThat(run.exitCode()).isOne();
            assertThat(folder).isEmptyDirectory();
        }
    }

    @Test
    void neverOverwritesTheGrammar() throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.y"), "%%\ns: 'a';");
        assertThat(Run.of("report", grammar, "-o", grammar).exitCode()).isEqualTo(2);
        assertThat(grammar).hasContent("%%\ns: 'a';");
        assertThat(Run.of("report", grammar, "-o", folder.resolve("no/such.html"))
                        .err())
                .contains("folder does not exist");
    }
}

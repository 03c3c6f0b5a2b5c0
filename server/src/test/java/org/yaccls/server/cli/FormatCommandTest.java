package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"own-line", "aligned", "tabs"})
    void followsThePrevailingStyle(String name) throws IOException {
        Path file = Files.copy(Run.WORKSPACES.resolve("format/" + name + ".in"), folder.resolve("g.y"));
        String before = Files.readString(file);
        assertThat(Run.of("format", "--check", file).exitCode()).isOne();
        assertThat(Files.readString(file)).isEqualTo(before);
        assertThat(Run.of("format", file).exitCode()).isZero();
        Run.assertGolden(Run.WORKSPACES.resolve("format/" + name + ".out"), Files.readString(file));
        assertThat(Run.of("format", "--check", file).exitCode()).isZero();
    }

    @Test
    void leavesABrokenFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("g.y"), "%%\na :  b   { ;\n");
        assertThat(Run.of("format", file).err()).contains("it has a syntax error");
        assertThat(Files.readString(file)).isEqualTo("%%\na :  b   { ;\n");
    }
}

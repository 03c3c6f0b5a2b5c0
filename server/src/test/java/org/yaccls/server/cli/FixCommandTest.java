package org.yaccls.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaccls.server.project.TextFile;

class FixCommandTest {
    private static final String GRAMMAR = """
            %expect 3 /* é */
            %%
            s : opt 'a' 'a' | 'a' 'b' | 'i' t | 'e' e ;
            opt : %empty | 'b' ;
            t : 'i' t | 'i' t 'x' t | ';' ;
            e : e '+' e | 'n' ;
            """;

    @TempDir
    Path folder;

    @Test
    void listingAndDiffingLeaveTheFileAlone() throws IOException {
        Path file = Files.writeString(folder.resolve("g.y"), GRAMMAR);

        assertThat(Run.of("fix", file).out())
                .contains("1. [inline, safe] Inline opt", "[precedence] Make '+' group to the left");
        assertThat(Run.of("fix", "--diff", 1, file).out()).contains("-opt : %empty | 'b' ;", "+%expect 2");
        assertThat(Run.of("fix", "--all", "--dry-run", file).out()).contains("+%expect 1");
        assertThat(Run.of("fix", "--at", "4:1", file).out()).contains("1. [inline, safe] Inline opt");
        assertThat(Run.of("fix", "--apply", 99, file).err()).contains("no rewrite 99");
        assertThat(file).hasContent(GRAMMAR);
    }

    @Test
    void applyingAllLeavesTheChoicesThatAreTheUsers() throws IOException {
        Path file = Files.writeString(folder.resolve("g.y"), GRAMMAR);
        Run run = Run.of("fix", "--all", file);

        assertThat(run.out()).contains("Applied: Inline opt", "Applied: Keep reading at 'x'", "Conflicts left: 1");
        assertThat(run.exitCode()).isZero();
        assertThat(Run.of("check", file).out()).hasLineCount(1).contains("hint: Shift/reduce conflict on '+'");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "ISO-8859-1, false", "GBK, false"})
    void theFileKeepsItsEncodingLineEndsModeAndLink(String name, boolean marked) throws IOException {
        Path plain = Files.writeString(folder.resolve("plain.y"), GRAMMAR);
        Run.of("fix", "--apply", 1, plain);
        UnaryOperator<String> saved = text -> (marked ? "\uFEFF" : "") + text.replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("g.y"), saved.apply(GRAMMAR), Charset.forName(name));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.y"), file);

        assertThat(Run.of("fix", "--apply", 1, link).exitCode()).isZero();
        assertThat(file).hasBinaryContent(saved.apply(Files.readString(plain)).getBytes(Charset.forName(name)));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(link).isSymbolicLink();
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aFileThatChangedMeanwhileIsNotOverwritten() throws Exception {
        Path path = Files.writeString(folder.resolve("g.y"), GRAMMAR);
        TextFile file = TextFile.read(path);
        Files.writeString(path, "newer");

        assertThatThrownBy(() -> file.replace(path, "rewritten")).hasMessageContaining("changed while");
        assertThat(path).hasContent("newer");
    }

    @Test
    void aBrokenGrammarIsNotTouched() throws IOException {
        Run run = Run.of("fix", "--all", Files.writeString(folder.resolve("g.y"), GRAMMAR + "x: {"));

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err()).contains("never closed", "mend the errors first");
    }
}

package org.yaccls.core.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaccls.core.testing.Grammars;
import org.yaccls.core.testing.Rewrites;

class RewriteFixtureTest {
    static List<Path> fixtures() throws IOException {
        return Grammars.files("fixes").stream()
                .filter(file -> file.toString().endsWith(".y"))
                .toList();
    }

    private static String outcome(String fixture) {
        String wanted = fixture.lines().findFirst().orElseThrow().substring("//! ".length());
        return Rewrites.at(fixture.replaceFirst(".*\\R", "")).stream()
                .filter(rewrite ->
                        rewrite.kind().label().equals(wanted) || rewrite.title().contains(wanted))
                .findFirst()
                .map(rewrite -> rewrite.title() + "\n"
                        + (rewrite.refusal() == null ? rewrite.text() : "Not possible: " + rewrite.refusal() + "\n"))
                .orElse("Not offered\n");
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void givesTheRecordedText(Path file) throws IOException {
        Path golden = Path.of(file.toString().replaceFirst("y$", "txt"));
        String actual = outcome(Files.readString(file));
        if (System.getProperty("yaccls.update") != null) {
            Files.writeString(golden, actual);
        }

        assertThat(actual).isEqualTo(Files.readString(golden));
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void followsTheFilesLineEnds(Path file) throws IOException {
        String fixture = Files.readString(file);
        List<String> expected = outcome(fixture).lines().toList();
        for (String lineEnd : List.of("\r\n", "\r")) {
            String actual = outcome(fixture.replace("//!", "\0")
                    .replaceAll("// (.*)", "/* $1 */")
                    .replace("\0", "//!")
                    .replace("\n", lineEnd));

            assertThat(actual.lines()).hasSameSizeAs(expected);
            if (expected.size() > 2) {
                assertThat(actual.replaceFirst("\n", "").replace(lineEnd, "")).doesNotContain("\n", "\r");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "dangling-else, PRECEDENCE", "lalr-only-deep, SPLIT", "lalr-only-deep, IELR", "midrule-twins, MERGE",
        "operator-nonterminal, INLINE", "operators, PRECEDENCE", "optional-prefix, INLINE", "redundant-list, REDUNDANT",
        "roskind-lalr-only, SPLIT", "roskind-lr3, INLINE", "roskind-unbounded, INLINE", "saide-inline, INLINE",
        "saide-no-k, MERGE", "saide-three-tokens, INLINE", "trailing-comma, RECURSION", "two-empty-lists, INLINE",
        "type-or-index, INLINE"
    })
    void oneRewriteClearsTheExample(String name, Rewrite.Kind kind) {
        assertThat(Rewrites.fixes(Grammars.example(name + ".y")))
                .anyMatch(rewrite -> rewrite.kind() == kind
                        && Grammars.model(rewrite.text()).groups().isEmpty());
    }
}

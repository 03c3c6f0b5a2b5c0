package org.yaccls.core.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaccls.core.testing.Grammars;
import org.yaccls.core.testing.Program;
import org.yaccls.core.testing.Rewrites;

/**
 * Generates parsers with Bison or goyacc before and after rewrites, compiles and runs them, and compares what they compute.
 * The grammars are in test-workspaces/parsers; each reads its sentences from the command line.
 */
@Tag("generators")
class CompiledParserTest {
    private static final List<String> SENTENCES =
            List.of("1;", "-2+3;", "(1,2)*4;", "-(7)+(1,-2,3)*5;", "[4]6;", "[]2+1;", "!5;", "<1 2>;", "<3>;", "1+;");

    @TempDir
    Path folder;

    static List<Path> grammars() throws IOException {
        return Stream.concat(
                        Grammars.files("parsers").stream(),
                        Grammars.files("dialects").stream().filter(file -> file.endsWith("go-calculator.y")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("grammars")
    void everyRefactoringKeepsTheValues(Path file) throws Exception {
        String text = Files.readString(file);
        String expected = run(file, text);
        assertThat(expected.lines().filter(line -> line.matches("-?\\d.*")))
                .as(expected)
                .hasSize(SENTENCES.size() - 1);

        // Each step works on the result of the one before, so inlined code is inlined again.
        for (String place :
                List.of("«»{ mark", "«'[' bound ']'»", "«»sign:", "«»bound:", "«»group:", "«»pair:", "«»atom:")) {
            String plain = place.replaceAll("[«»]", "");
            assertThat(text).contains(plain);
            Rewrite rewrite =
                    Rewrites.at(text.replaceFirst(Pattern.quote(plain), place)).get(0);
            assertThat(rewrite.refusal()).as(place).isNull();
            text = rewrite.text();

            assertThat(run(file, text)).as(text).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("grammars")
    void aFixMakesTheRejectedSentencesComputeTheirValues(Path file) throws Exception {
        String text = Files.readString(file);
        // With an extra rule that starts like an atom, the empty sign is reduced too early.
        String broken = text.replace("\nterm:", "\nterm: DIGIT '?' '?' { $$ = $1; } |");
        assertThat(run(file, broken)).isNotEqualTo(run(file, text));

        Rewrite fix = Rewrites.fixes(broken).stream()
                .filter(one -> one.kind() == Rewrite.Kind.INLINE)
                .findFirst()
                .orElseThrow();

        assertThat(run(file, fix.text())).as(fix.text()).isEqualTo(run(file, text));
    }

    private String run(Path file, String text) throws Exception {
        Files.writeString(folder.resolve("g.y"), text);
        String name = file.getFileName().toString();
        List<String> command = new ArrayList<>();
        if (name.startsWith("java")) {
            succeed(text, "bison", "-Wno-conflicts-sr", "-o", "Calc.java", "g.y");
            Path tools = Path.of(System.getProperty("java.home"), "bin");
            succeed(text, tools.resolve("javac").toString(), "Calc.java");
            command.addAll(List.of(tools.resolve("java").toString(), "-cp", ".", "Calc"));
        } else if (name.startsWith("go")) {
            succeed(text, "goyacc", "-o", "g.go", "g.y");
            succeed(text, "go", "build", "-o", "parser", "g.go");
            command.add(folder.resolve("parser").toString());
        } else {
            String source = name.startsWith("cpp") ? "g.cc" : "g.c";
            succeed(text, "bison", "-Wno-conflicts-sr", "-o", source, "g.y");
            succeed(
                    text,
                    name.startsWith("cpp") ? "g++" : "gcc",
                    "-Werror=incompatible-pointer-types",
                    "-o",
                    "parser",
                    source);
            command.add(folder.resolve("parser").toString());
        }
        command.addAll(SENTENCES);
        return succeed(text, command.toArray(String[]::new));
    }

    private String succeed(String text, String... command) throws Exception {
        Program program = Program.run(folder, command);
        assertThat(program.exitCode()).as("%s\n%s", text, program.output()).isZero();
        assertThat(program.output()).as(text).doesNotContain("type clash");
        return program.output();
    }
}

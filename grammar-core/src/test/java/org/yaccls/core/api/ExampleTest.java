package org.yaccls.core.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaccls.core.testing.Program;

class ExampleTest {
    @Test
    void theManualsExampleCompilesAndPrintsWhatItSays(@TempDir Path folder) throws Exception {
        String manual = Files.readString(Path.of(System.getProperty("yaccls.workspaces"), "../docs/library.md"));
        Matcher blocks =
                Pattern.compile("(?s)```java\n(.*?)```\\s*```text\n(.*?)```").matcher(manual);
        assertThat(blocks.find()).isTrue();
        Files.writeString(folder.resolve("Example.java"), blocks.group(1));
        Path library = Path.of(YaccGrammar.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Program run = Program.run(
                folder,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                library.toString(),
                "Example.java");
        assertThat(run.output()).isEqualTo(blocks.group(2));
    }
}

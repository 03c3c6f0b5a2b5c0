package org.yaccls.core.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaccls.core.dialect.bison.BisonReader;
import org.yaccls.core.edit.GrammarSource;
import org.yaccls.core.text.Span;

class RefactoringListTest {
    @ParameterizedTest
    @CsvSource({"2, true", "40, false"})
    void theQuickListTriesOutOnlyASmallInlining(int uses, boolean isTriedOut) {
        String text = IntStream.range(0, uses)
                .mapToObj(use -> "\"t" + use + "\" x")
                .collect(Collectors.joining(" | ", "%%\ns: ", ";\nx: 'a' { $$ = $0; };\n"));
        GrammarSource source = GrammarSource.read(BisonReader.read(text));
        Span cursor = new Span(text.indexOf("x:"), text.indexOf("x:"));

        assertThat(inlining(Refactoring.at(source, cursor)).isRefused()).isTrue();
        assertThat(inlining(Refactoring.quicklyAt(source, cursor)).isRefused()).isEqualTo(isTriedOut);
    }

    private static Refactoring inlining(List<Refactoring> offered) {
        return offered.stream()
                .filter(one -> one.description().equals("Inline x"))
                .findFirst()
                .orElseThrow();
    }
}

package org.yaccls.core.dialect.bison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Span;

/** A definition that is only brought up to date must equal one that is lowered from the whole tree. */
class DefinitionUpdateTest {
    private static final String GRAMMAR = """
            %expect 10
            %token A "a" B
            %left '+' C
            %nterm spare
            %%
            s: e | s ';' e { f($1); } | late
              | list ;
            e: A
              | e '+' e
              | '-' e %prec C { g(); }
              | '(' { h(); } e ')'
              | "a" B "loose"
              ;
            list: /* nothing */
              | list e[x] ','
              | %empty %prec '+'
              ;
            e: B D error ;
            %token D "d";
            late: D '-' | "d" ; late: C ;
            """;

    private static final List<String> HEADS = List.of("", "%no-default-prec\n", "%glr-parser\n", "%start e\n");

    private static final List<String> WORDS = List.of(
            "A",
            "B",
            "C",
            "D",
            "e",
            "s",
            "list",
            "late",
            "spare",
            "error",
            "YYEOF",
            "\"a\"",
            "\"d\"",
            "\"loose\"",
            "'+'",
            "'-'",
            "'('",
            "','",
            "'\\055'",
            "'*'",
            "|",
            "|",
            "| e B",
            "\n| A A\n",
            ";",
            "; e:",
            "; late:",
            "; spare:",
            "%prec C",
            "%prec B",
            "%prec '+'",
            "%empty",
            "%dprec 1",
            "%expect 1",
            "{ k(); }",
            "<t>",
            "[n]",
            "/* c */",
            "\n",
            "7");

    @Test
    void randomEditsOfWordsEqualAFreshReading() {
        Random random = new Random(Long.getLong("yaccls.seed", 1));
        int updated = 0;
        int rounds = Integer.getInteger("yaccls.rounds", 400);
        for (int round = 0; round < rounds; round++) {
            Reading reading = BisonReader.read(HEADS.get(random.nextInt(HEADS.size())) + GRAMMAR);
            for (int step = 0; step < 15; step++) {
                Reading next = rereadAndCompare(reading, randomEdit(reading, random));
                if (!next.hasErrors()) {
                    updated += keepsStartRule(reading, next) ? 1 : 0;
                    reading = next;
                }
            }
        }
        assertThat(updated).as("edits without a full lowering").isGreaterThan(rounds);
    }

    private static Edit randomEdit(Reading reading, Random random) {
        List<Token> tokens = reading.tree().tokens().toList();
        int first = random.nextInt(tokens.size());
        int end = Math.min(tokens.size() - 1, first + random.nextInt(4));
        Span span = new Span(tokens.get(first).start(), tokens.get(end).start());
        String word = WORDS.get(random.nextInt(WORDS.size()));
        return switch (random.nextInt(5)) {
            case 0 -> new Edit(span, "");
            case 1 -> new Edit(span, word);
            default -> new Edit(span, " " + word + " ");
        };
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
                    `| list ;`    → `| list | A B ;`   → true
                    `| list ;`    → `;`                → true
                    `| list ;`    → `| list %prec C ;` → true
                    `%expect 10`  → `%expect 9`        → true
                    `| list ;`    → `| list '*' ;`     → false
                    `| list ;`    → `| list ',' ;`     → false
                    `| list ;`    → `| {} list ;`      → false
                    `| list ;`    → `; late: list ;`   → false
                    """)
    void onlyAnEditThatMayChangeTheSymbolsLowersAll(String from, String to, boolean isUpdated) {
        Reading before = BisonReader.read(GRAMMAR);

        Reading after = rereadAndCompare(before, Edit.between(GRAMMAR, GRAMMAR.replace(from, to)));

        assertThat(keepsStartRule(before, after)).isEqualTo(isUpdated);
    }

    private static Reading rereadAndCompare(Reading before, Edit edit) {
        String edited = edit.applyTo(before.text());
        Reading after = BisonReader.read(edited, new Reading.Earlier(before, edit));
        assertThat(after.equals(BisonReader.read(edited)))
                .as(() -> before.text() + "\n=====\n" + edited + edit)
                .isTrue();
        return after;
    }

    /** A full lowering makes every list anew. */
    private static boolean keepsStartRule(Reading before, Reading after) {
        return before.definition().rules().get(0).rhs()
                == after.definition().rules().get(0).rhs();
    }
}

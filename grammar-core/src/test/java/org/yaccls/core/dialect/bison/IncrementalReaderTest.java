package org.yaccls.core.dialect.bison;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.analysis.Model;
import org.yaccls.core.dialect.Dialects;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.testing.Grammars;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.EditSplitter;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** After any run of edits, what was taken over from earlier texts must equal what a fresh start gives. */
class IncrementalReaderTest {
    /** These mostly leave a text well formed. */
    private static final List<String> LIKELY_INSERTIONS =
            List.of(" ", "\n", "/* c */", "// c\n", " { f(); } ", " $$ ", "\nx: A ;\n", " | B ", "\n%left B\n", "x");

    /** Each passes through broken text while it is typed. */
    private static final List<String> PHRASES = List.of(
            "\n  | a ',' b { $$ = f($1, \"}\"); /* both */ }",
            "\nfresh[f]: A %prec B | %empty ;",
            "\n%token <a<b>> T 0x12 \"t\"",
            "\n%{ int x; %}",
            "\n%%\n",
            " /* a note */",
            " { s = `}`; }",
            "\n    label: { a: b; };");

    private static Edit randomEdit(String text, Random random) {
        int start = random.nextInt(text.length() + 1);
        int removed = random.nextInt(3) == 0 ? random.nextInt(6) : 0;
        List<String> insertions = random.nextBoolean() ? LIKELY_INSERTIONS : BisonReaderTest.PIECES;
        String inserted = random.nextInt(8) == 0 ? "" : insertions.get(random.nextInt(insertions.size()));
        return new Edit(new Span(start, Math.min(text.length(), start + removed)), inserted);
    }

    private static boolean sharesFirstElement(Reading one, Reading other) {
        return one.tree().children().get(0) == other.tree().children().get(0);
    }

    @Test
    void anySequenceOfEditsEqualsAFreshAnalysis() throws IOException {
        Random random = new Random(6);
        int reused = 0;
        for (Path file : Grammars.files("clean", "conflicts", "accepted", "useless", "parsers")) {
            String text = Grammars.read(file);
            Analysis analysis = Analysis.of(text);
            Model model = analysis.model();
            for (int step = 0; step < 400; step++) {
                Edit edit = randomEdit(text, random);
                String edited = edit.applyTo(text);
                // The edit as it was made need not be the one that comparing the texts finds.
                Reading.Earlier earlier = random.nextBoolean()
                        ? new Reading.Earlier(analysis.reading(), edit.trimmed(text))
                        : analysis.reading().before(edited);
                Analysis next = Analysis.of(BisonReader.read(edited, earlier), model, Cancellation.NEVER);
                assertSame(
                        next,
                        Analysis.of(BisonReader.read(edited), null, Cancellation.NEVER),
                        text + "\n=====\n" + edited);
                if (!edited.equals(text) && sharesFirstElement(next.reading(), analysis.reading())) {
                    reused++;
                }
                // Most broken texts are taken back, so that there are tables to compare.
                if (next.model() != null || random.nextInt(200) == 0) {
                    text = edited;
                    analysis = next;
                    model = next.model() != null ? next.model() : model;
                }
            }
        }
        assertThat(reused).as("edits after which a part of the tree was reused").isGreaterThan(1_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bison", "goyacc"})
    void typingThroughBrokenTextEqualsAFreshReading(String dialectName) throws IOException {
        Dialect dialect = Dialects.named(dialectName);
        Random random = new Random(Long.getLong("yaccls.seed", 1));
        List<Path> files = Grammars.files("clean", "conflicts", "errors", "parsers", "dialects");
        for (int round = 0; round < Integer.getInteger("yaccls.rounds", 120); round++) {
            Reading reading = dialect.read(Grammars.read(files.get(random.nextInt(files.size()))));
            for (int burst = 0; burst < 6; burst++) {
                reading = editAndCompare(reading, random);
            }
        }
    }

    /** Types a phrase key by key, deletes backwards, or changes one or two places at once. */
    private static Reading editAndCompare(Reading start, Random random) {
        Reading reading = start;
        String text = start.text();
        int at = random.nextInt(text.length() + 1);
        switch (random.nextInt(4)) {
            case 0 -> {
                int lineEnd = Lines.endOfLine(text, at);
                String phrase = PHRASES.get(random.nextInt(PHRASES.size()));
                // Half of the phrases are left unfinished, so that later edits meet old errors.
                int keys = random.nextBoolean() ? phrase.length() : random.nextInt(phrase.length());
                for (int key = 0; key < keys; key++) {
                    reading = rereadAndCompare(reading, Edit.insertion(lineEnd + key, phrase.substring(key, key + 1)));
                }
            }
            case 1 -> {
                for (int end = at; end > Math.max(0, at - 8); end--) {
                    reading = rereadAndCompare(reading, new Edit(new Span(end - 1, end), ""));
                }
            }
            case 2 -> reading = rereadAndCompare(reading, randomEdit(text, random));
            default -> {
                String once = randomEdit(text, random).applyTo(text);
                reading = rereadAndCompare(
                        reading, Edit.between(text, randomEdit(once, random).applyTo(once)));
            }
        }
        return reading;
    }

    private static Reading rereadAndCompare(Reading before, Edit edit) {
        String edited = edit.applyTo(before.text());
        Reading after = before.dialect().reread(edited, new Reading.Earlier(before, edit));
        assertThat(after.equals(before.dialect().read(edited)))
                .as(() -> before.text() + "\n=====\n" + edit)
                .isTrue();
        return after;
    }

    @ParameterizedTest
    @ValueSource(strings = {"bison", "goyacc"})
    void editsFarApartEqualAFreshReading(String dialectName) {
        Random random = new Random(Long.getLong("yaccls.seed", 1));
        Reading original = Dialects.named(dialectName).read(longGrammar());
        for (int round = 0; round < Integer.getInteger("yaccls.rounds", 120); round++) {
            String edited = original.text();
            for (int place = 0; place < 3; place++) {
                edited = randomEdit(edited, random).applyTo(edited);
            }
            rereadAndCompare(original, Edit.between(original.text(), edited));
        }
    }

    private static String longGrammar() {
        StringBuilder text = new StringBuilder("%token A\n%token B\n%left C\n%%\n");
        for (int rule = 0; rule < 100; rule++) {
            text.append("r" + rule + ": A r" + (rule + 1) + " { $$ = f($2, `raw`); }\n  | B /* last */\n  ;\n");
        }
        return text.append("r100: C;\n%%\nint main();\n").toString();
    }

    /** What stands before the edit and is not read again is the very same object. */
    @ParameterizedTest
    @CsvSource({"bison, 'r50: A', 'r50: <'", "bison, 'r50:', 'r50 '", "goyacc, 'r50: A', 'r50: <'"})
    void anErrorIsMadeAndMendedWithoutReadingTheWholeText(String dialectName, String from, String to) {
        Dialect dialect = Dialects.named(dialectName);
        Reading sound = dialect.read(longGrammar());

        Reading broken =
                rereadAndCompare(sound, Edit.between(sound.text(), sound.text().replace(from, to)));
        Reading mended = rereadAndCompare(broken, Edit.between(broken.text(), sound.text()));

        assertThat(broken.hasErrors()).isTrue();
        assertThat(mended.tree().children().get(1))
                .isSameAs(sound.tree().children().get(1));
    }

    @Test
    void theTextBetweenTwoEditsIsLeftOut() {
        String text = longGrammar();
        List<Edit> edits = List.of(Edit.insertion(0, "/* top */"), Edit.insertion(text.indexOf("r100: C"), "x: A;"));

        assertThat(EditSplitter.split(Edit.between(text, Edit.applyAll(edits, text)), text))
                .isEqualTo(edits);
    }

    @ParameterizedTest
    @CsvSource({"yaccls, yaccls:", "accls:, yaccls:", "yac cls:, yaccls:", "yaccls:, yaccls"})
    void anEditToACommentCanMakeOrUnmakeAnAnnotation(String from, String to) {
        String text = "%%\ns: t; t: 'a' /* " + from + " x */; u: 'b';";
        String edited = text.replace(from, to);

        Reading reading = BisonReader.read(edited, BisonReader.read(text).before(edited));

        assertThat(reading.isAnnotated()).isEqualTo(to.endsWith(":"));
    }

    private static void assertSame(Analysis incremental, Analysis fresh, String story) {
        assertThat(incremental.reading().equals(fresh.reading())).as(story).isTrue();
        assertThat(incremental.diagnostics()).as(story).isEqualTo(fresh.diagnostics());
        if (fresh.model() != null) {
            assertThat(incremental.model().table().specification())
                    .as(story)
                    .isEqualTo(fresh.model().table().specification());
            assertThat(incremental.model().groups())
                    .as(story)
                    .isEqualTo(fresh.model().groups());
            IntStream.range(0, fresh.model().grammar().ruleCount())
                    .forEach(rule -> assertThat(incremental.model().source().rule(rule))
                            .isEqualTo(fresh.model().source().rule(rule)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "f(), g(1), true",
        "'%%\n', '%%\n/* note */', true",
        "x: , 'x: B', true",
        "x: , 'x: {} B', false",
        "main, start, true"
    })
    void anEditRereadsOnlyItsSurroundings(String from, String to, boolean keepsDefinition) {
        String text = "%token A B\n%left A\n%%\ns: t | u | x;\nt: A;\nu: B;\nx: B B { f(); };\n%%\nint main();";
        Reading before = BisonReader.read(text);
        String edited = text.replaceFirst(Pattern.quote(from), to);
        Reading after = BisonReader.read(edited, before.before(edited));

        assertThat(after.tree().children().get(0))
                .isSameAs(before.tree().children().get(0));
        assertThat(after.definition().rules().get(1).rhs()
                        == before.definition().rules().get(1).rhs())
                .isEqualTo(keepsDefinition);
    }
}

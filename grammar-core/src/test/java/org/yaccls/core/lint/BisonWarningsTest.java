package org.yaccls.core.lint;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.yaccls.core.analysis.Analysis;
import org.yaccls.core.dialect.bison.BisonReader;
import org.yaccls.core.support.Cancellation;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.testing.Program;
import org.yaccls.core.testing.RandomGrammars;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** The checks beside {@code bison -Wall}, by kind and line, on grammars with random types, destructors and actions. */
class BisonWarningsTest {
    private static final Map<String, Code> KINDS = new LinkedHashMap<>();

    static {
        KINDS.put("out of range|invalid reference|ambiguous reference", Code.INVALID_REFERENCE);
        KINDS.put("misleading reference", Code.MISLEADING_REFERENCE);
        KINDS.put("no declared type", Code.MISSING_TYPE);
        KINDS.put("type clash|empty rule for typed", Code.TYPE_CLASH);
        KINDS.put("Wmidrule", Code.MIDRULE_VALUE);
        KINDS.put("unset value", Code.UNSET_VALUE);
        KINDS.put("unused value", Code.UNUSED_VALUE);
        KINDS.put("Wempty-rule", Code.MISSING_EMPTY);
        KINDS.put("Wprecedence", Code.USELESS_PRECEDENCE);
    }

    private final Random random = new Random(77);
    private final RandomGrammars grammars = new RandomGrammars(77);

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }

    private String grammar() {
        String[] parts = grammars.nextReduced(random.nextBoolean()).split("%%\n", -1);
        String head = pick("", "", "%type <a> n0 A\n", "%type <a> n0 n1 B\n%type <b> A\n")
                + pick("", "", "%destructor {} <*>\n", "%destructor {} <>\n", "%destructor {} A n1\n");
        String rules = Pattern.compile("\\{[^}]*}|(?=;\n)")
                .matcher(parts[1])
                .replaceAll(found -> Matcher.quoteReplacement(actionsInPlaceOf(found.group())));
        return parts[0] + head + "%%\n" + rules;
    }

    /** Replaces an action, or sometimes adds one or two to the end of a rule. */
    private String actionsInPlaceOf(String old) {
        if (random.nextInt(3) == 0 || !old.isEmpty()) {
            return action();
        }
        return random.nextInt(20) == 0 ? action() + action() : "";
    }

    private String action() {
        return " { " + pick("", "$$", "$$ $1", "$2", "$1 @3", "$$ $A", "$n1", "$0") + " }";
    }

    private static Lints lints(Analysis analysis, Lints.Earlier earlier) {
        return Lints.of(
                analysis.reading(), analysis.model().expected().scope(), code -> true, earlier, Cancellation.NEVER);
    }

    @Test
    @Tag("generators")
    void findsWhatBisonFinds(@TempDir Path folder) throws Exception {
        Set<Code> seen = new HashSet<>();
        for (int round = 0; round < 400; round++) {
            String text = grammar();
            Analysis analysis = Analysis.of(text);
            if (analysis.model() == null) {
                continue;
            }
            Files.writeString(folder.resolve("g.y"), text);
            Program bison = Program.run(folder, "bison", "-Wall", "-fsyntax-only", "-fno-caret", "g.y");
            List<String> theirs = Pattern.compile("(?m)^g.y:(\\d+)\\S* (?:warning|error): (.*)")
                    .matcher(bison.output())
                    .results()
                    .flatMap(line -> KINDS.entrySet().stream()
                            .filter(kind -> Pattern.compile(kind.getKey())
                                    .matcher(line.group(2))
                                    .find())
                            .limit(1)
                            .map(kind -> kind.getValue() + " " + line.group(1)))
                    .toList();
            List<Diagnostic> found = lints(analysis, null).diagnostics().stream()
                    .filter(one -> bison.exitCode() == 0 || one.code() != Code.USELESS_PRECEDENCE)
                    .toList();
            found.forEach(one -> seen.add(one.code()));
            assertThat(found.stream()
                            .map(one -> one.code() + " "
                                    + (new Lines(text).line(one.span().start()) + 1)))
                    .as("%s\n%s", text, bison.output())
                    .containsExactlyInAnyOrderElementsOf(theirs);
        }
        assertThat(seen).containsAll(KINDS.values());
    }

    @Test
    void checkingAgainAfterAnEditEqualsCheckingAfresh() {
        int compared = 0;
        for (int round = 0; round < 4000; round++) {
            String text = grammar();
            int at = random.nextInt(text.length());
            String edited = new Edit(
                            new Span(at, Math.min(text.length(), at + random.nextInt(4))),
                            pick("", " ", "\n", "$1", "/* empty */", "// ", " A ", ";", "|", "{}"))
                    .applyTo(text);
            Analysis before = Analysis.of(text);
            Analysis after = Analysis.of(edited);
            if (before.model() != null && after.model() != null) {
                compared++;
                assertThat(lints(after, new Lints.Earlier(lints(before, null), Edit.between(text, edited)))
                                .diagnostics())
                        .as(edited)
                        .isEqualTo(lints(after, null).diagnostics());
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    @Test
    void declarationsAreReadAndCheckedAgainAsAfresh() {
        RandomDeclarations declarations = new RandomDeclarations(77);
        int compared = 0;
        for (int round = 0; round < 6000; round++) {
            String text = declarations.next();
            int at = random.nextInt(text.length());
            Span replaced = new Span(at, Math.min(text.length(), at + random.nextInt(3)));
            String edited = new Edit(replaced, pick("", " ", ",", "$", "@1", "$<a>$", "$1", "x", "// ")).applyTo(text);
            Reading old = BisonReader.read(text);
            Reading reread = BisonReader.read(edited, old.before(edited));
            assertThat(reread).as(edited).isEqualTo(BisonReader.read(edited));

            Analysis before = Analysis.of(old, null, Cancellation.NEVER);
            Analysis after = Analysis.of(reread, before.model(), Cancellation.NEVER);
            if (before.model() != null && after.model() != null) {
                compared++;
                Lints.Earlier earlier = new Lints.Earlier(lints(before, null), Edit.between(text, edited));
                assertThat(lints(after, earlier).diagnostics())
                        .as(edited)
                        .isEqualTo(lints(after, null).diagnostics());
            }
        }
        assertThat(compared).isGreaterThan(500);
    }

    @Test
    void theFindingsInARuleThatAnEditLeavesAloneAreReused() {
        String text = "%token A\n%%\ns: t { $2; };\nt: A { f(); };\n";
        String edited = text.replace("f()", "g()");
        Lints before = lints(Analysis.of(text), null);

        Lints after = lints(Analysis.of(edited), new Lints.Earlier(before, Edit.between(text, edited)));

        assertThat(after.diagnostics())
                .singleElement()
                .isSameAs(before.diagnostics().get(0));
    }

    @Test
    void aChangedDeclarationHasOnlyTheRulesCheckedAgainThatMentionItsSymbol() {
        String text = "%union { int a; }\n%token A \"a\"\n%%\ns: t { $2; };\nt: \"a\" { f($1); };\n";
        String edited = text.replace("%token A", "%token <a> A");
        Lints before = lints(Analysis.of(text), null);

        Lints after = lints(Analysis.of(edited), new Lints.Earlier(before, Edit.between(text, edited)));

        assertThat(before.diagnostics()).hasSize(2);
        assertThat(after.diagnostics())
                .isEqualTo(lints(Analysis.of(edited), null).diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .isSameAs(before.diagnostics().get(0).message());
    }

    @Test
    void aDialectGetsOnlyTheWarningsOfItsGenerator() {
        String text = "%token <a> A\n%type <b> s\n%%\ns: A t;\nt: %empty | A u;\nu: ;\n";

        assertThat(defaultFindings(text)).containsExactly(Code.TYPE_CLASH, Code.MISSING_EMPTY);
        assertThat(defaultFindings("/* yaccls: dialect byacc */\n" + text)).isEmpty();
    }

    private static List<Code> defaultFindings(String text) {
        Analysis analysis = Analysis.of(text);
        Lints lints = Lints.of(
                analysis.reading(), analysis.model().expected().scope(), code -> false, null, Cancellation.NEVER);
        return lints.diagnostics().stream().map(Diagnostic::code).toList();
    }
}

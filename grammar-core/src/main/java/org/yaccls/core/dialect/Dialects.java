package org.yaccls.core.dialect;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.dialect.bison.BisonDialect;
import org.yaccls.core.dialect.byacc.ByaccDialect;
import org.yaccls.core.dialect.cup.CupDialect;
import org.yaccls.core.dialect.eyapp.EyappDialect;
import org.yaccls.core.dialect.goyacc.GoyaccDialect;
import org.yaccls.core.dialect.happy.HappyDialect;
import org.yaccls.core.dialect.lemon.LemonDialect;
import org.yaccls.core.dialect.lrama.LramaDialect;
import org.yaccls.core.dialect.racc.RaccDialect;
import org.yaccls.core.dialect.unanalysed.UnanalysedDialect;
import org.yaccls.core.spelling.Spelling;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** Every dialect, and which one a file is in. */
public final class Dialects {
    /** A new dialect is a package of its own, and a line here. Where several would take a file, the first does. */
    private static final List<Dialect> ALL = Stream.concat(
                    Stream.of(
                            BisonDialect.INSTANCE,
                            new EyappDialect(),
                            new CupDialect(),
                            new HappyDialect(),
                            new RaccDialect(),
                            new LemonDialect(),
                            new GoyaccDialect(),
                            new LramaDialect(),
                            ByaccDialect.BYACC,
                            ByaccDialect.BTYACC),
                    UnanalysedDialect.all().stream())
            .toList();

    private static final Pattern DIALECT_COMMENT = Pattern.compile("yaccls:[ \\t]*dialect[ \\t]+(\\w+)");

    /** The comment that names the dialect must stand within this many characters of the start. */
    private static final int HEAD_LENGTH = 4_096;

    /**
     * A longer text keeps its dialect for as long as that finds no syntax error in it: detecting costs more than rereading.
     */
    private static final int LONG_TEXT = 50_000;

    /**
     * Another dialect must give this many times fewer errors, since a mistake in a Bison grammar often gives one error
     * less in some other dialect.
     */
    private static final int MIN_ERROR_RATIO = 3;

    private Dialects() {}

    public static List<String> names() {
        return ALL.stream().map(Dialect::name).toList();
    }

    public static @Nullable Dialect named(@Nullable String name) {
        return ALL.stream()
                .filter(dialect -> dialect.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    /**
     * Reads a text in its dialect. A comment in the text decides which that is, or else the choice, or else what the
     * file looks like.
     *
     * @param before the reading of an earlier text of the same file, with the same choice
     */
    public static Reading read(
            String fileName, String text, @Nullable Dialect choice, Reading.@Nullable Earlier before) {
        Reading earlier = before == null ? null : before.reading();
        if (earlier != null && earlier.text().equals(text)) {
            return earlier;
        }
        Readings readings = new Readings(text, before);
        Matcher comment = comment(text);
        Dialect declared = comment.find() ? named(comment.group(1)) : null;
        if (declared != null) {
            return readings.in(declared);
        }
        if (choice != null) {
            return readings.in(choice);
        }
        if (earlier != null && mayKeepDialect(earlier, text) && syntaxErrors(readings.in(earlier.dialect())) == 0) {
            return readings.in(earlier.dialect());
        }
        // A template, such as parser.y.in, is in the dialect of the file that is made from it.
        String plainName = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.in$", "");
        return detect(plainName, text, readings);
    }

    /** Detection reads all of a text several times, which is too slow for each key in a long one. */
    private static boolean mayKeepDialect(Reading earlier, String text) {
        return text.length() > LONG_TEXT
                && earlier.definition() != null
                && text.regionMatches(0, earlier.text(), 0, HEAD_LENGTH);
    }

    private static Matcher comment(String text) {
        return DIALECT_COMMENT.matcher(text).region(0, Math.min(text.length(), HEAD_LENGTH));
    }

    /** A warning if the comment names no dialect, since the text is then read as if it had none. */
    public static List<Diagnostic> unknownName(String text) {
        Matcher comment = comment(text);
        if (!comment.find() || named(comment.group(1)) != null) {
            return List.of();
        }
        String message = "There is no dialect called " + comment.group(1) + ". The dialects are "
                + String.join(", ", names()) + ".";
        return List.of(Diagnostic.warning(Code.ANNOTATION, new Span(comment.start(1), comment.end(1)), message)
                .meaning(Spelling.closest(comment.group(1), names())));
    }

    /**
     * A dialect that owns the file gets it. Otherwise it is Bison's, unless a dialect that resembles the text reads it
     * with far fewer syntax errors.
     */
    private static Reading detect(String fileName, String text, Readings readings) {
        for (Dialect dialect : ALL) {
            if (dialect.owns(fileName, text)) {
                return readings.in(dialect);
            }
        }
        Reading asBison = readings.in(BisonDialect.INSTANCE);
        Reading best = asBison;
        for (Dialect dialect : ALL) {
            boolean isWorthTrying = syntaxErrors(best) > 0 && dialect.resembles(asBison);
            if (isWorthTrying && MIN_ERROR_RATIO * syntaxErrors(readings.in(dialect)) < syntaxErrors(best)) {
                best = readings.in(dialect);
            }
        }
        return best;
    }

    private static long syntaxErrors(Reading reading) {
        return reading.diagnostics().stream()
                .filter(found -> found.code() == Code.SYNTAX)
                .count();
    }

    /** The readings of one text, each made at most once. */
    private static final class Readings {
        private final String text;
        private final Reading.@Nullable Earlier earlier;
        private final Map<Dialect, Reading> byDialect = new HashMap<>();

        Readings(String text, Reading.@Nullable Earlier earlier) {
            this.text = text;
            this.earlier = earlier;
        }

        Reading in(Dialect dialect) {
            return byDialect.computeIfAbsent(dialect, this::read);
        }

        private Reading read(Dialect dialect) {
            if (earlier != null && earlier.reading().dialect().equals(dialect)) {
                return dialect.reread(text, earlier);
            }
            return dialect.read(text);
        }
    }
}

package org.yaccls.core.dialect;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Dialect;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.bison.BisonDialect;
import org.yaccls.core.syntax.eyapp.EyappDialect;

/** Every dialect, and which one a file is in. */
public final class Dialects {
    private static final List<Dialect> ALL = List.of(BisonDialect.INSTANCE, new EyappDialect());

    private static final Pattern DECLARED = Pattern.compile("yaccls:[ \\t]*dialect[ \\t]+(\\w+)");

    /** The comment that names the dialect must stand within this many characters of the start. */
    private static final int HEAD = 4_096;

    /** A longer text keeps its dialect for as long as that reads it, since looking costs more than rereading. */
    private static final int LONG_TEXT = 50_000;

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
     * A comment in the text decides, or else the choice, or else what the file looks like.
     *
     * @param earlier the reading of an earlier text of the same file, with the same choice
     */
    public static Reading read(String fileName, String text, @Nullable Dialect choice, @Nullable Reading earlier) {
        if (earlier != null && earlier.text().equals(text)) {
            return earlier;
        }
        Matcher comment = DECLARED.matcher(text).region(0, Math.min(text.length(), HEAD));
        Dialect declared = comment.find() ? named(comment.group(1)) : null;
        Dialect fixed = declared != null ? declared : choice;
        if (earlier == null) {
            return (fixed != null ? fixed : detect(fileName, text)).read(text);
        }
        boolean isSettled = text.length() > LONG_TEXT
                && text.regionMatches(0, earlier.text(), 0, HEAD)
                && earlier.definition() != null;
        Dialect dialect = fixed != null ? fixed : isSettled ? earlier.dialect() : detect(fileName, text);
        Reading reading = dialect.equals(earlier.dialect()) ? dialect.reread(text, earlier) : dialect.read(text);
        Dialect second = fixed == null && isSettled && reading.hasErrors() ? detect(fileName, text) : dialect;
        return second.equals(dialect) ? reading : second.read(text);
    }

    private static Dialect detect(String fileName, String text) {
        Dialect best = ALL.get(0);
        int strongest = 0;
        for (Dialect dialect : ALL) {
            int claim = dialect.claim(fileName, text);
            if (claim > strongest) {
                strongest = claim;
                best = dialect;
            }
        }
        return best;
    }
}

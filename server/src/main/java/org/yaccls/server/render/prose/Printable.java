package org.yaccls.server.render.prose;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes text from a grammar harmless, so that it cannot end a line, steer a terminal or reverse the text around it. */
public final class Printable {
    /** Control characters, line and paragraph separators, and the controls of bidirectional text. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private static final String REPLACEMENT = "\uFFFD";

    private Printable() {}

    public static String text(String text) {
        return isPrintable(text) ? text : UNPRINTABLE.matcher(text).replaceAll(REPLACEMENT);
    }

    public static boolean isPrintable(String text) {
        for (int at = 0; at < text.length(); at++) {
            boolean isPlainAscii = text.charAt(at) >= ' ' && text.charAt(at) <= '~';
            if (!isPlainAscii) {
                return !UNPRINTABLE.matcher(text).find(at);
            }
        }
        return true;
    }

    /** For a string literal of JSON, whose value stays the same. */
    public static String json(String literal) {
        return UNPRINTABLE
                .matcher(literal)
                .replaceAll(match -> Matcher.quoteReplacement(
                        "\\u%04x".formatted((int) match.group().charAt(0))));
    }

    /** For a line of a file, which keeps its tabs and form feeds. */
    public static String code(String line) {
        return UNPRINTABLE
                .matcher(line)
                .replaceAll(match -> "\t\f".contains(match.group()) ? match.group() : REPLACEMENT);
    }

    /** For an editor's notification, in which brackets could make a link. */
    public static String withoutLinks(String text) {
        return text.replaceAll("[\\[\\]]", "");
    }
}

package org.yaccls.core.syntax.reader;

import java.util.regex.Pattern;
import org.yaccls.core.text.Lines;

/** Cheap looks at a text, by which a dialect knows its own. */
public final class Probe {
    private Probe() {}

    /** Whether a line is {@code %%} but for what follows it. */
    public static boolean hasMark(String text) {
        return mark(text) >= 0;
    }

    /** Whether a line before any {@code %%} holds the word, and matches the pattern from its first word on. */
    public static boolean headHas(String text, String word, String pattern) {
        int end = hasMark(text) ? mark(text) : text.length();
        for (int at = text.indexOf(word); at >= 0 && at < end; at = text.indexOf(word, Lines.endOfLine(text, at))) {
            String line = text.substring(
                    Math.max(Lines.startOfLine(text, at), at - 200), Math.min(Lines.endOfLine(text, at), at + 200));
            if (Pattern.compile("[>\\s\uFEFF]*(?:" + pattern + ")")
                    .matcher(line)
                    .lookingAt()) {
                return true;
            }
        }
        return false;
    }

    private static int mark(String text) {
        for (int at = text.indexOf("%%"); at >= 0; at = text.indexOf("%%", at + 2)) {
            if (at == 0 || Lines.isLineEnd(text.charAt(at - 1))) {
                return at;
            }
        }
        return -1;
    }
}

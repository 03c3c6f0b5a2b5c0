package org.yaccls.core.syntax.reader;

import java.util.regex.Pattern;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.text.Lines;

/** Cheap tests on a text, by which a dialect recognises its own files. */
public final class TextProbe {
    private static final int NO_MARK = -1;

    /** How much of a line is looked at on each side of the word, so that a huge line costs no more. */
    private static final int MAX_DISTANCE = 200;

    /** Blanks, a byte-order mark, or the {@code >} of a literate grammar. */
    private static final String INDENTATION = "[>\\s\uFEFF]*";

    private TextProbe() {}

    /** Whether a line starts with {@code %%}. */
    public static boolean hasSectionMark(String text) {
        return firstMark(text) != NO_MARK;
    }

    /**
     * Whether a line above any {@code %%} starts with the pattern, after its indentation.
     *
     * @param word a part of every match; only the lines that hold it are tried, which is much quicker
     */
    public static boolean hasHeaderLine(String text, String word, String pattern) {
        int mark = firstMark(text);
        return hasLine(mark == NO_MARK ? text : text.substring(0, mark), word, pattern);
    }

    /** The same for any line of the text. */
    public static boolean hasLine(String text, String word, String pattern) {
        for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, Lines.endOfLine(text, at))) {
            int from = Math.max(Lines.startOfLine(text, at), at - MAX_DISTANCE);
            int to = Math.min(Lines.endOfLine(text, at), at + MAX_DISTANCE);
            Pattern line = Pattern.compile(INDENTATION + "(?:" + pattern + ")");
            if (line.matcher(text.substring(from, to)).lookingAt()) {
                return true;
            }
        }
        return false;
    }

    /**
     * The declarations and rules that have syntax errors, each from a new line, with their code left out. The syntax
     * of another dialect shows there, whereas code such as {@code f($1)} may only look like it.
     */
    public static String damagedText(Reading reading) {
        StringBuilder damaged = new StringBuilder();
        for (SyntaxNode node : reading.tree().nodes()) {
            if (node.damaged() || node.hasDamagedChild()) {
                node.tokens()
                        .forEach(token -> damaged.append(token.kind().isAction() ? "{}" : token.text(reading.text())));
                damaged.append('\n');
            }
        }
        return damaged.toString();
    }

    private static int firstMark(String text) {
        for (int at = text.indexOf("%%"); at >= 0; at = text.indexOf("%%", at + 2)) {
            if (at == 0 || Lines.isLineEnd(text.charAt(at - 1))) {
                return at;
            }
        }
        return NO_MARK;
    }
}

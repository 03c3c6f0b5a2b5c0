package org.yaccls.core.format;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.text.Lines;

/**
 * One way to fill the gap between two words.
 *
 * @param blanks for a fixed gap, itself; otherwise the character that pads
 */
record Spacing(Kind kind, boolean breaksLine, String blanks, int column) {
    private static final int TAB = 8;

    static final Spacing SPACE = new Spacing(Kind.FIXED, false, " ", 0);

    enum Kind {
        FIXED,
        TO_COLUMN,
        UNDER_COLON
    }

    /** Where a gap stands: the columns at which it starts, and of its rule's colon. */
    record Setting(int column, int colonColumn) {}

    /** Every spacing that would give this gap. */
    static List<Spacing> explaining(String gap, Setting setting) {
        String last = lastLine(gap);
        boolean breaks = last.length() < gap.length();
        List<Spacing> spacings = new ArrayList<>(List.of(new Spacing(Kind.FIXED, breaks, last, 0)));
        if (!last.isEmpty()) {
            String pad = last.contains("\t") ? "\t" : " ";
            spacings.add(
                    breaks
                            ? new Spacing(Kind.UNDER_COLON, true, pad, 0)
                            : new Spacing(Kind.TO_COLUMN, false, pad, advance(setting.column, last)));
        }
        return spacings.stream()
                .filter(spacing -> spacing.fill(gap, setting, "\n").equals(gap))
                .toList();
    }

    /** Blank lines in the old gap are kept. */
    String fill(String old, Setting setting, String lineEnd) {
        String lines = !breaksLine
                ? ""
                : lastLine(old).length() < old.length()
                        ? old.substring(0, old.length() - lastLine(old).length())
                        : lineEnd;
        return lines
                + switch (kind) {
                    case FIXED -> blanks;
                    case UNDER_COLON -> pad(0, setting.colonColumn);
                    case TO_COLUMN -> setting.column >= column ? " " : pad(setting.column, column);
                };
    }

    private String pad(int from, int to) {
        int tabs = blanks.equals("\t") ? to / TAB - from / TAB : 0;
        return "\t".repeat(tabs) + " ".repeat(to - (tabs == 0 ? from : to / TAB * TAB));
    }

    static String lastLine(String text) {
        return text.substring(Lines.startOfLine(text, text.length()));
    }

    /** The column after a text that starts in the given one. */
    static int advance(int column, String text) {
        String last = lastLine(text);
        int at = last.length() < text.length() ? 0 : column;
        for (int i = 0; i < last.length(); i++) {
            at = last.charAt(i) == '\t' ? (at / TAB + 1) * TAB : at + 1;
        }
        return at;
    }
}

package org.yaccls.server.render;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a page for a terminal, or for an editor that shows no Markdown. */
public final class PlainText {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private PlainText() {}

    /** Paragraphs are not wrapped, and a listing stands directly under the paragraph that announces it. */
    public static String of(Page page) {
        List<String> lines = new ArrayList<>();
        for (Page.Block block : page.blocks) {
            if (block instanceof Page.Paragraph paragraph) {
                if (!lines.isEmpty()) {
                    lines.add("");
                }
                lines.add(paragraph.runs().stream()
                        .map(run -> run.style() == Page.Style.CODE || run.style() == Page.Style.STRONG_CODE
                                ? Words.quoted(run.text())
                                : run.text())
                        .collect(Collectors.joining()));
            } else if (block instanceof Page.Listing listing) {
                listing.lines().forEach(line -> lines.add("    " + line));
            }
        }
        return lines.stream().map(PlainText::printable).collect(Collectors.joining("\n"));
    }

    /** The same for a line of a file, which keeps its tabs and form feeds. */
    public static String printableCode(String line) {
        return UNPRINTABLE.matcher(line).replaceAll(match -> "\t\f".contains(match.group()) ? match.group() : "\uFFFD");
    }

    /** Keeps text from a grammar from ending a line or steering a terminal. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("\uFFFD");
    }
}

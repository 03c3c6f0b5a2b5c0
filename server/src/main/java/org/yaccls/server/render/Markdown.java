package org.yaccls.server.render;

import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a page as CommonMark in which text from a grammar can never be markup. */
public final class Markdown {
    private static final Pattern BACKTICKS = Pattern.compile("`+");
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&~|$#@]|:(?=//)|(?<=www)\\.");

    private Markdown() {}

    /** Links lead to lines of the document with the given URI. */
    public static String of(Page page, String uri) {
        StringJoiner blocks = new StringJoiner("\n\n");
        for (Page.Block block : page.blocks) {
            if (block instanceof Page.Paragraph paragraph) {
                blocks.add(paragraph(paragraph, uri));
            } else if (block instanceof Page.Listing listing) {
                String body = listing.lines().stream().map(PlainText::printable).collect(Collectors.joining("\n"));
                String fence = fence(body, 3);
                blocks.add(fence + "text\n" + body + "\n" + fence);
            }
        }
        return blocks.toString();
    }

    private static String paragraph(Page.Paragraph paragraph, String uri) {
        StringBuilder out = new StringBuilder();
        boolean inStrong = false;
        for (Page.Run run : paragraph.runs()) {
            boolean strong = run.style() == Page.Style.STRONG || run.style() == Page.Style.STRONG_CODE;
            out.append(strong == inStrong ? "" : "**");
            inStrong = strong;
            String text = PlainText.printable(run.text());
            out.append(
                    switch (run.style()) {
                        case PLAIN, STRONG -> MARKUP.matcher(text).replaceAll("\\\\$0");
                        case CODE, STRONG_CODE -> {
                            String fence = fence(text, 1);
                            String pad = fence.length() > 1 ? " " : "";
                            yield fence + pad + text + pad + fence;
                        }
                        case LINK -> "[" + text + "](" + destination(uri) + "#L" + run.line() + ")";
                    });
        }
        return out + (inStrong ? "**" : "");
    }

    private static String destination(String uri) {
        return Pattern.compile("[ ()<>\\\\]")
                .matcher(uri)
                .replaceAll(match ->
                        String.format(Locale.ROOT, "%%%02X", (int) match.group().charAt(0)));
    }

    private static String fence(String content, int least) {
        int longest = BACKTICKS
                .matcher(content)
                .results()
                .mapToInt(run -> run.group().length())
                .max()
                .orElse(0);
        return "`".repeat(Math.max(least, longest + 1));
    }
}

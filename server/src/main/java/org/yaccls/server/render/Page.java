package org.yaccls.server.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Formatted text that does not yet know its format. What it holds is never taken for markup. */
public final class Page {
    /** How a run of text is shown. */
    enum Style {
        PLAIN,
        STRONG,
        CODE,
        STRONG_CODE,
        LINK
    }

    /** A run of text; {@code line} is where a link leads. */
    record Run(Style style, String text, int line) {}

    sealed interface Block permits Paragraph, Listing {}

    record Listing(List<String> lines) implements Block {}

    record Paragraph(List<Run> runs) implements Block {
        Paragraph text(String text) {
            return add(Style.PLAIN, text, 0);
        }

        Paragraph strong(String text) {
            return add(Style.STRONG, text, 0);
        }

        Paragraph code(String text) {
            return add(Style.CODE, text, 0);
        }

        Paragraph strongCode(String text) {
            return add(Style.STRONG_CODE, text, 0);
        }

        /** Adds " (line 4)", or nothing for line 0. */
        Paragraph line(int line) {
            return line == 0
                    ? this
                    : text(" (").add(Style.LINK, "line " + line, line).text(")");
        }

        private Paragraph add(Style style, String text, int line) {
            runs.add(new Run(style, text, line));
            return this;
        }
    }

    final List<Block> blocks = new ArrayList<>();

    Paragraph paragraph() {
        Paragraph paragraph = new Paragraph(new ArrayList<>());
        blocks.add(paragraph);
        return paragraph;
    }

    void listing(List<String> lines) {
        if (!lines.isEmpty()) {
            blocks.add(new Listing(List.copyOf(lines)));
        }
    }

    void write(Json json, String name) {
        json.objects(name, blocks, block -> {
            if (block instanceof Paragraph paragraph) {
                json.objects("runs", paragraph.runs, run -> json.field(
                                "style", run.style.name().toLowerCase(Locale.ROOT))
                        .field("text", PlainText.printable(run.text))
                        .field("line", run.line));
            } else if (block instanceof Listing listing) {
                json.strings(
                        "lines",
                        listing.lines.stream().map(PlainText::printable).toList());
            }
        });
    }
}

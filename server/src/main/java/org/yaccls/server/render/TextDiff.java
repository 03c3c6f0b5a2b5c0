package org.yaccls.server.render;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.yaccls.core.text.Span;

/** The difference between a text and its rewrite. */
public final class TextDiff {
    private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

    /** Replaces a span of the old text. */
    public record Edit(Span span, String text) {}

    private TextDiff() {}

    /** One edit for each run of changed lines, without what its old and new text begin and end with. */
    public static List<Edit> edits(String before, String after) {
        List<String> lines = List.of(AFTER_LINE_END.split(before, -1));
        int[] starts = new int[lines.size() + 1];
        for (int line = 0; line < lines.size(); line++) {
            starts[line + 1] = starts[line] + lines.get(line).length();
        }
        List<Edit> edits = new ArrayList<>();
        for (AbstractDelta<String> delta :
                DiffUtils.diff(lines, List.of(AFTER_LINE_END.split(after, -1))).getDeltas()) {
            int first = delta.getSource().getPosition();
            Span span = new Span(starts[first], starts[first + delta.getSource().size()]);
            edits.add(trimmed(before, span, String.join("", delta.getTarget().getLines())));
        }
        return edits;
    }

    /** An edit never begins or ends inside a surrogate pair or a CRLF, which no position can name. */
    public static Edit trimmed(String text, Span span, String replacement) {
        int limit = Math.min(span.end() - span.start(), replacement.length());
        int head = 0;
        while (head < limit && text.charAt(span.start() + head) == replacement.charAt(head)) {
            head++;
        }
        head -= head > 0 && splitsPair(text, span.start() + head) ? 1 : 0;
        int tail = 0;
        while (head + tail < limit
                && text.charAt(span.end() - 1 - tail) == replacement.charAt(replacement.length() - 1 - tail)) {
            tail++;
        }
        tail -= tail > 0 && splitsPair(text, span.end() - tail) ? 1 : 0;
        return new Edit(
                new Span(span.start() + head, span.end() - tail),
                replacement.substring(head, replacement.length() - tail));
    }

    private static boolean splitsPair(String text, int offset) {
        return offset > 0
                && offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
    }

    public static List<String> unified(String path, String before, String after) {
        List<String> lines = before.lines().toList();
        return UnifiedDiffUtils.generateUnifiedDiff(
                path, path, lines, DiffUtils.diff(lines, after.lines().toList()), 3);
    }
}

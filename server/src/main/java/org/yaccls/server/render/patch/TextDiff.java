package org.yaccls.server.render.patch;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.EditSplitter;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** The difference between a text and its rewrite. */
public final class TextDiff {
    private static final int CONTEXT_LINES = 3;
    private static final int MAX_PART_LENGTH = 2_000;

    private TextDiff() {}

    /** One edit for each run of changed lines, trimmed to the characters that differ. */
    public static List<Edit> edits(String before, String after) {
        // A fix changes little of a large text, so only the lines around its changes are compared.
        List<Edit> edits = new ArrayList<>();
        List<Edit> parts = changedParts(before, after);
        int growth = 0;
        for (int next = 0; next < parts.size(); ) {
            int start = Lines.startOfLine(before, parts.get(next).span().start());
            int newStart = start + growth;
            int end;
            do {
                growth += parts.get(next).growth();
                end = startOfNextLine(before, parts.get(next++).span().end());
            } while (next < parts.size() && parts.get(next).span().start() <= end);
            edits.addAll(byLine(before, new Span(start, end), after.substring(newStart, end + growth)));
        }
        return edits;
    }

    /** A text that repeats itself can be split in a wrong place, which shows as a long part. It is then compared whole. */
    private static List<Edit> changedParts(String before, String after) {
        Edit whole = Edit.between(before, after);
        List<Edit> parts = EditSplitter.split(whole, before);
        boolean areShort = parts.stream()
                .allMatch(part -> part.text().length() + part.span().of(before).length() < MAX_PART_LENGTH);
        return areShort ? parts : List.of(whole);
    }

    /** The edits that put other lines in the place of some. */
    private static List<Edit> byLine(String before, Span replaced, String replacement) {
        List<String> lines = withLineEnds(replaced.of(before));
        List<String> newLines = withLineEnds(replacement);
        int[] lineStarts = new int[lines.size() + 1];
        lineStarts[0] = replaced.start();
        for (int line = 0; line < lines.size(); line++) {
            lineStarts[line + 1] = lineStarts[line] + lines.get(line).length();
        }
        List<Edit> edits = new ArrayList<>();
        for (AbstractDelta<String> delta : DiffUtils.diff(lines, newLines).getDeltas()) {
            int first = delta.getSource().getPosition();
            Span span = new Span(
                    lineStarts[first], lineStarts[first + delta.getSource().size()]);
            edits.add(new Edit(span, String.join("", delta.getTarget().getLines())).trimmed(before));
        }
        return edits;
    }

    private static int startOfNextLine(String text, int offset) {
        int end = Lines.endOfLine(text, offset);
        return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
    }

    /** The last is what follows the last line end, and may be empty. */
    private static List<String> withLineEnds(String text) {
        List<String> lines = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '\n' || (character == '\r' && !text.startsWith("\n", at + 1))) {
                lines.add(text.substring(start, at + 1));
                start = at + 1;
            }
        }
        lines.add(text.substring(start));
        return lines;
    }

    /** The lines of a patch. The first two name the file. */
    public static List<String> unified(String path, String before, String after) {
        List<String> lines = before.lines().toList();
        return UnifiedDiffUtils.generateUnifiedDiff(
                path, path, lines, DiffUtils.diff(lines, after.lines().toList()), CONTEXT_LINES);
    }
}

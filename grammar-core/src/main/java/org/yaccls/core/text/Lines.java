package org.yaccls.core.text;

import java.util.Arrays;
import org.yaccls.core.support.IntList;

/** Converts between offsets and lines and columns, all counted from 0. LF, CRLF and CR each end a line. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        IntList found = new IntList();
        found.add(0);
        int lf = text.indexOf('\n');
        int cr = text.indexOf('\r');
        while (lf >= 0 || cr >= 0) {
            int end = cr < 0 || (lf >= 0 && lf <= cr + 1) ? lf : cr;
            found.add(end + 1);
            lf = lf >= 0 && lf <= end ? text.indexOf('\n', end + 1) : lf;
            cr = cr >= 0 && cr <= end ? text.indexOf('\r', end + 1) : cr;
        }
        this.text = text;
        this.starts = found.toArray();
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    public int column(int offset) {
        return offset - starts[line(offset)];
    }

    /** A position past the end of its line, or of the text, means that end. */
    public int offset(int line, int column) {
        if (line >= starts.length) {
            return text.length();
        }
        int start = starts[Math.max(line, 0)];
        return start + Math.min(Math.max(column, 0), endOfLine(text, start) - start);
    }

    public static int startOfLine(String text, int offset) {
        int start = offset;
        while (start > 0 && !isLineEnd(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    public static int endOfLine(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isLineEnd(text.charAt(end))) {
            end++;
        }
        return end;
    }

    public static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    /** The line end that the text uses first. */
    public static String lineEnd(String text) {
        int end = endOfLine(text, 0);
        return text.startsWith("\r\n", end) ? "\r\n" : text.startsWith("\r", end) ? "\r" : "\n";
    }
}

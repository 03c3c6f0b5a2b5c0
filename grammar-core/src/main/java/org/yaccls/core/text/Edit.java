package org.yaccls.core.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span of a text. */
public record Edit(Span span, String text) {
    /** The JVM compares whole strings many times faster than it compares characters. */
    private static final int STRIDE = 2048;

    /** The one replacement that turns a text into another. */
    public static Edit between(String before, String after) {
        return new Edit(new Span(0, before.length()), after).trimmed(before);
    }

    /**
     * Without what it leaves as it was. It never ends inside a surrogate pair or a CRLF, which no position can name.
     */
    public Edit trimmed(String original) {
        int limit = Math.min(span.end() - span.start(), text.length());
        int head = 0;
        while (head + STRIDE <= limit && sameStride(original, span.start() + head, head)) {
            head += STRIDE;
        }
        while (head < limit && original.charAt(span.start() + head) == text.charAt(head)) {
            head++;
        }
        head -= head > 0 && splitsPair(original, span.start() + head) ? 1 : 0;
        int tail = 0;
        while (head + tail + STRIDE <= limit
                && sameStride(original, span.end() - tail - STRIDE, text.length() - tail - STRIDE)) {
            tail += STRIDE;
        }
        while (head + tail < limit && original.charAt(span.end() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
            tail++;
        }
        tail -= tail > 0 && splitsPair(original, span.end() - tail) ? 1 : 0;
        return new Edit(new Span(span.start() + head, span.end() - tail), text.substring(head, text.length() - tail));
    }

    private boolean sameStride(String original, int inOriginal, int inText) {
        return original.substring(inOriginal, inOriginal + STRIDE).equals(text.substring(inText, inText + STRIDE));
    }

    private static boolean splitsPair(String text, int offset) {
        return offset < text.length()
                && (Character.isLowSurrogate(text.charAt(offset)) || text.startsWith("\r\n", offset - 1));
    }

    /** By how much the text grows. */
    public int growth() {
        return text.length() - (span.end() - span.start());
    }

    /** Where a span that the edit does not reach into is afterwards. */
    public Span move(Span other) {
        return other.start() >= span.end() && other.end() > 0 ? other.shifted(growth()) : other;
    }

    public String applyTo(String original) {
        return original.substring(0, span.start()) + text + original.substring(span.end());
    }

    /** Makes edits that all speak of the original. Insertions at one place keep their order, and overlaps are made once. */
    public static String applyAll(List<Edit> edits, String original) {
        List<Edit> sorted = new ArrayList<>(edits);
        sorted.sort(Comparator.comparingInt((Edit one) -> one.span.start()).thenComparingInt(one -> one.span.end()));
        StringBuilder result = new StringBuilder(original.length() + 256);
        int done = 0;
        for (Edit edit : sorted) {
            result.append(original, done, Math.max(done, edit.span.start())).append(edit.text);
            done = Math.max(done, edit.span.end());
        }
        return result.append(original, done, original.length()).toString();
    }

    public static Edit insertion(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }
}

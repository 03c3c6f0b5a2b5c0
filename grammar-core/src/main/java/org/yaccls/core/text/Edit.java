package org.yaccls.core.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span of a text. */
public record Edit(Span span, String text) {
    /** Long texts are compared in blocks of this length: the JVM compares strings much faster than characters. */
    private static final int STRIDE = 2048;

    /** The one replacement that turns a text into another. */
    public static Edit between(String before, String after) {
        return new Edit(new Span(0, before.length()), after).trimmed(before);
    }

    /**
     * The same change, without the start and the end that the old and the new text have in common. The result never
     * starts or ends inside a surrogate pair or a CRLF, since an LSP position cannot point there.
     */
    public Edit trimmed(String original) {
        int limit = Math.min(span.end() - span.start(), text.length());
        int prefix = commonPrefixLength(original, limit);
        int suffix = commonSuffixLength(original, limit - prefix);
        return new Edit(
                new Span(span.start() + prefix, span.end() - suffix), text.substring(prefix, text.length() - suffix));
    }

    private int commonPrefixLength(String original, int limit) {
        int length = 0;
        while (length + STRIDE <= limit && sameStride(original, span.start() + length, length)) {
            length += STRIDE;
        }
        while (length < limit && original.charAt(span.start() + length) == text.charAt(length)) {
            length++;
        }
        return length > 0 && splitsPair(original, span.start() + length) ? length - 1 : length;
    }

    private int commonSuffixLength(String original, int limit) {
        int length = 0;
        while (length + STRIDE <= limit
                && sameStride(original, span.end() - length - STRIDE, text.length() - length - STRIDE)) {
            length += STRIDE;
        }
        while (length < limit && original.charAt(span.end() - 1 - length) == text.charAt(text.length() - 1 - length)) {
            length++;
        }
        return length > 0 && splitsPair(original, span.end() - length) ? length - 1 : length;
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

    /** The place of a span after this edit. The span must not overlap the edit; an empty one at offset 0 stays. */
    public Span move(Span other) {
        return other.start() >= span.end() && other.end() > 0 ? other.shifted(growth()) : other;
    }

    public String applyTo(String original) {
        return original.substring(0, span.start()) + text + original.substring(span.end());
    }

    /**
     * Applies edits whose spans all refer to the original text. Insertions at one offset keep their order, and text that
     * several edits replace is removed once.
     */
    public static String applyAll(List<Edit> edits, String original) {
        StringBuilder result = new StringBuilder(original.length() + 256);
        int copiedUpTo = 0;
        for (Edit edit : inOrder(edits)) {
            // Appending a whole string is a plain copy, and much quicker than appending a part of one.
            result.append(original.substring(copiedUpTo, Math.max(copiedUpTo, edit.span.start())))
                    .append(edit.text);
            copiedUpTo = Math.max(copiedUpTo, edit.span.end());
        }
        return result.append(original.substring(copiedUpTo)).toString();
    }

    static List<Edit> inOrder(List<Edit> edits) {
        List<Edit> sorted = new ArrayList<>(edits);
        sorted.sort(Comparator.comparingInt((Edit one) -> one.span.start()).thenComparingInt(one -> one.span.end()));
        return sorted;
    }

    /** Whether it removes and adds nothing. */
    public boolean isEmpty() {
        return span.start() == span.end() && text.isEmpty();
    }

    /** How many more lines the text has afterwards. */
    public int addedLines(String original) {
        return lineEnds(text) - lineEnds(span.of(original));
    }

    private static int lineEnds(String text) {
        // The last line counts only if something is on it.
        return (int) (text + " ").lines().count() - 1;
    }

    public static Edit insertion(int offset, String text) {
        return new Edit(new Span(offset, offset), text);
    }
}

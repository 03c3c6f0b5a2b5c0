package org.yaccls.core.syntax;

import org.jspecify.annotations.Nullable;
import org.yaccls.core.text.Span;

/**
 * A use of a semantic value or a location in an action.
 *
 * @param tag an explicit type, as in {@code $<tag>1}
 * @param target {@code $}, a position or a name
 */
public record Reference(
        Span span, boolean isLocation, @Nullable String tag, String target) {
    /** What a dialect allows after the dollar sign. */
    public enum Style {
        NONE,
        NUMBERS,
        NUMBERS_AND_NAMES
    }

    public boolean isResult() {
        return target.equals("$");
    }

    public boolean isNumber() {
        int sign = target.startsWith("-") ? 1 : 0;
        return target.length() > sign
                && Character.isDigit(target.charAt(sign))
                && (target.length() == 1 || target.chars().skip(sign).allMatch(Character::isDigit));
    }

    /** One that is too long to be an int is as good as any other that is far out of range. */
    public int number() {
        return Integer.parseInt(target.substring(0, Math.min(target.length(), 9)));
    }

    public boolean isBracketed(String text) {
        return text.charAt(span.end() - 1) == ']';
    }

    /** Where the target stands. */
    public Span targetSpan(String text) {
        int end = span.end() - (isBracketed(text) ? 1 : 0);
        return new Span(end - target.length(), end);
    }
}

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
    public boolean isResult() {
        return target.equals("$");
    }

    public boolean isNumber() {
        return target.matches("-?\\d{1,9}");
    }

    public int number() {
        return Integer.parseInt(target);
    }
}

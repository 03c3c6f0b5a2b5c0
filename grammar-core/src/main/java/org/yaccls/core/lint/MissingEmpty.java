package org.yaccls.core.lint;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** Finds the empty alternatives that do not say {@code %empty}. */
final class MissingEmpty {
    private static final Pattern SAYS_EMPTY =
            Pattern.compile("(?i)[ \\t]*(/\\*\\s*(?:empty|nothing|epsilon|null|none)\\s*\\*/)");

    private MissingEmpty() {}

    static void check(CheckedAlternative alternative, List<Diagnostic> found) {
        String text = alternative.text();
        if (!alternative.context().wantsEmpty()
                || alternative.length() > 0
                || alternative.node().nodes().stream()
                        .anyMatch(modifier ->
                                text.startsWith("%empty", modifier.span().start()))) {
            return;
        }
        int end = alternative.span().end();
        Matcher comment = SAYS_EMPTY.matcher(text).region(end, text.length());
        Diagnostic warning = Diagnostic.warning(
                Code.MISSING_EMPTY, alternative.span(), "This alternative is empty. Say %empty if that is meant.");
        boolean touches = end < text.length() && !Character.isWhitespace(text.charAt(end));
        found.add(
                comment.lookingAt()
                        ? warning.fixedBy("Write %empty", new Span(comment.start(1), comment.end(1)), "%empty")
                        : warning.fixedBy("Write %empty", new Span(end, end), touches ? " %empty " : " %empty"));
    }
}

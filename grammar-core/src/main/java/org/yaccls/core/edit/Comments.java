package org.yaccls.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/** Finds the comments that belong to a rule, an alternative or a declaration, so that an edit can keep them with it. */
public final class Comments {
    private static final Pattern SAYS_EMPTY =
            Pattern.compile("(?i)(?:/\\*|//)\\s*(?:empty|nothing|epsilon|null|none)\\.?\\s*(?:\\*/)?");
    private static final int MAX_INLINE_LENGTH = 60;

    private final String text;
    private final NavigableMap<Integer, Token> byStart = new TreeMap<>();

    Comments(Reading reading) {
        text = reading.text();
        reading.tree().tokens(Token.Kind.COMMENT).forEach(token -> byStart.put(token.start(), token));
    }

    /** Whether the comment only marks an empty alternative. It may then be deleted with that alternative. */
    public static boolean saysEmpty(String comment) {
        return SAYS_EMPTY.matcher(comment.strip()).matches();
    }

    public static boolean isAnnotation(String comment) {
        return comment.contains(Reading.ANNOTATION_PREFIX);
    }

    /**
     * The comment in a form that can stand between two symbols. None if it is long, an annotation, or only says
     * "empty".
     */
    public static Optional<String> inline(String comment) {
        String written = comment.strip();
        if (written.length() > MAX_INLINE_LENGTH
                || written.lines().count() > 1
                || saysEmpty(written)
                || isAnnotation(written)) {
            return Optional.empty();
        }
        if (written.startsWith("//") && !written.contains("*/") && !written.contains("/*")) {
            return Optional.of("/* " + written.replaceFirst("^/+", "").strip() + " */");
        }
        return written.startsWith("/*") ? Optional.of(written) : Optional.empty();
    }

    public List<Token> all() {
        return List.copyOf(byStart.values());
    }

    public List<Token> in(Span span) {
        return List.copyOf(byStart.subMap(span.start(), span.end()).values());
    }

    /** The comments on the lines just above something that starts its line. A blank line ends them. */
    public List<Token> above(int offset) {
        List<Token> found = new ArrayList<>();
        int next = offset;
        while (byStart.lowerKey(next) != null) {
            Token comment = byStart.lowerEntry(next).getValue();
            String between = text.substring(comment.end(), next);
            boolean isOnLineAbove = Layout.startsLine(text, next)
                    && Layout.startsLine(text, comment.start())
                    && between.matches("\\h*\\R?\\h*");
            if (!isOnLineAbove || isAnnotation(comment.text(text))) {
                break;
            }
            found.add(0, comment);
            next = comment.start();
        }
        return found;
    }

    /** The comments after the offset, if nothing but they and semicolons follow on its line. */
    public List<Token> after(int offset) {
        List<Token> found = new ArrayList<>();
        int end = offset;
        for (Token comment : byStart.tailMap(offset).values()) {
            if (comment.start() > Lines.endOfLine(text, offset) || !hasOnlyBlanksAndSemicolons(end, comment.start())) {
                break;
            }
            found.add(comment);
            end = comment.end();
        }
        return hasOnlyBlanksAndSemicolons(end, Lines.endOfLine(text, end)) ? found : List.of();
    }

    private boolean hasOnlyBlanksAndSemicolons(int from, int to) {
        return text.substring(from, to).matches("[\\h;]*");
    }

    /**
     * The comments above, before and after an alternative. Those above a first alternative belong to the whole rule.
     */
    List<Token> around(Alternative alternative) {
        List<Token> found = new ArrayList<>();
        if (!alternative.node().span().equals(alternative.block().nodes().get(0).span())) {
            found.addAll(above(alternative.node().span().start()));
        }
        int start = alternative.opener().end();
        int end = alternative.body().start();
        found.addAll(in(new Span(start, end)));
        found.addAll(after(alternative.node().span().end()));
        return found;
    }
}

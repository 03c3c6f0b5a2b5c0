package org.yaccls.core.syntax.bison;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.Definition;
import org.yaccls.core.syntax.Reading;
import org.yaccls.core.syntax.Reference;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.syntax.Token;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** Reads a Bison or POSIX yacc grammar. */
public final class BisonReader {
    private static final String DIALECT = "bison";
    private static final int MAX_LENGTH = 16_000_000;

    private BisonReader() {}

    public static Reading read(String text) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        if (text.length() > MAX_LENGTH) {
            diagnostics.add(Diagnostic.error(
                    Code.TOO_LARGE,
                    new Span(0, 0),
                    String.format(
                            Locale.ROOT,
                            "This text has more than %,d characters, so yaccls does not read it.",
                            MAX_LENGTH)));
            Span all = new Span(0, text.length());
            return new Reading(
                    DIALECT,
                    text,
                    new SyntaxNode(SyntaxNode.Kind.FILE, all, List.of(new Token(Token.Kind.END, 0, all.end())), true),
                    diagnostics,
                    null);
        }
        return lower(text, new BisonParser(text, diagnostics).file(), diagnostics);
    }

    /** The same result as {@link #read(String)}, with as much as possible taken from the reading of an earlier text. */
    public static Reading read(String text, @Nullable Reading earlier) {
        if (earlier != null && earlier.text().equals(text)) {
            return earlier;
        }
        Reading reading = earlier == null || text.length() > MAX_LENGTH ? null : Rereading.of(earlier, text);
        return reading != null ? reading : read(text);
    }

    static Reading lower(String text, SyntaxNode tree, List<Diagnostic> diagnostics) {
        Definition definition = new Lowering(text, diagnostics).lower(tree);
        diagnostics.sort(Comparator.comparingInt(diagnostic -> diagnostic.span().start()));
        return new Reading(DIALECT, text, tree, List.copyOf(diagnostics), definition);
    }

    /** The references to values and locations in the code of an action. */
    public static List<Reference> references(String action) {
        return new HostCode(action).references(new Span(0, action.length()));
    }

    /** The code with a blank for each string and comment. */
    public static String bareCode(String action) {
        return new HostCode(action).withoutStringsAndComments();
    }

    /** Whether a declaration's directive gives tokens a precedence. */
    public static boolean ranksTokens(String directive) {
        Directive known = Directive.meantBy(directive);
        return known != null && known.shape == Directive.Shape.OPERATORS;
    }

    /** Whether a declaration's directive declares symbols or their types. */
    public static boolean declaresSymbols(String directive) {
        Directive known = Directive.meantBy(directive);
        return ranksTokens(directive)
                || known == Directive.TYPE
                || (known != null && known.shape == Directive.Shape.TOKENS);
    }

    /** The spellings worth suggesting. */
    public static List<String> directives() {
        return Directive.spellings().stream()
                .filter(word -> !word.contains("_"))
                .toList();
    }
}

package org.yaccls.core.dialect.bison;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaccls.core.syntax.Reference;
import org.yaccls.core.syntax.reader.HostCode;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Span;

/** Finds the characters that Bison passes over with a warning: commas, and a {@code $} or {@code @} that names nothing. */
final class StrayCharacters {
    /** As in {@code $<list<int>>1}. */
    private static final Pattern NESTED_TYPE = Pattern.compile("\\$<[^>\\n]*+>>++[$\\w]");

    private final String text;
    private final HostCode code;
    private final List<Diagnostic> found;

    StrayCharacters(String text, List<Diagnostic> found) {
        this.text = text;
        this.code = new HostCode(text);
        this.found = found;
    }

    void checkRule(SyntaxNode node) {
        for (SyntaxElement child : node.children()) {
            if (child instanceof SyntaxNode inner) {
                checkRule(inner);
            } else if (child instanceof Token token && token.kind().isAction()) {
                code.straySigns(token.span()).forEach(this::reportSignInAction);
            } else {
                checkCommas(child);
            }
        }
    }

    /** The lexer takes a comma for a blank, as Bison does. */
    void checkCommas(SyntaxElement element) {
        if (element instanceof SyntaxNode node) {
            for (Token blanks : node.tokens(Token.Kind.WHITESPACE)) {
                checkBlanks(blanks);
            }
        } else if (element instanceof Token token && token.kind() == Token.Kind.WHITESPACE) {
            checkBlanks(token);
        }
    }

    private void checkBlanks(Token blanks) {
        for (int at = blanks.start(); at < blanks.end(); at++) {
            if (text.charAt(at) == ',') {
                reportComma(new Span(at, at + 1));
            }
        }
    }

    private void reportComma(Span comma) {
        String blank = text.startsWith(" ", comma.end()) ? "" : " ";
        found.add(Diagnostic.warning(
                        Code.STRAY_CHARACTER, comma, "Bison reads this comma as a blank. As a token it is written ','.")
                .fixedBy("Remove the comma", comma, blank));
    }

    private void reportSignInAction(Span sign) {
        Matcher nested = NESTED_TYPE.matcher(text).region(sign.start(), text.length());
        if (nested.lookingAt()) {
            String message = "The type in a reference cannot hold a >. Give the type a name, and use that.";
            found.add(Diagnostic.error(Code.INVALID_REFERENCE, new Span(sign.start(), nested.end()), message));
        } else {
            reportSign(sign);
        }
    }

    private void reportSign(Span sign) {
        String message = "This " + sign.of(text) + " starts no reference, so Bison copies it into the parser as it is.";
        found.add(Diagnostic.warning(Code.STRAY_CHARACTER, sign, message));
    }

    /** Checks the code of a {@code %destructor}, {@code %printer} or {@code %initial-action}. */
    void checkSymbolCode(Token braces) {
        code.straySigns(braces.span()).forEach(this::reportSign);
        for (Reference reference : code.references(braces.span())) {
            if (!reference.isResult()) {
                String message = "Only $$ and @$ have a meaning here, so Bison copies "
                        + reference.span().of(text) + " into the parser as it is.";
                found.add(Diagnostic.warning(Code.STRAY_CHARACTER, reference.span(), message));
            }
        }
    }
}

package org.yaccls.core.syntax.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.definition.Expectation;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.syntax.tree.Token.Kind;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Severity;
import org.yaccls.core.text.Span;

/**
 * A cursor over the tokens, which moves each token that it passes into the tree. The cursor never rests on blanks or
 * comments. A parser makes a node by calling {@link #open}, advancing, and calling {@link #close}.
 *
 * <p>After an error it is <em>recovering</em>: it reports nothing more, and marks its nodes as damaged, until the
 * parser calls {@link #resynchronize} at a place that it trusts. So one mistake gives one message.
 */
public final class TreeBuilder {
    public static final int MAX_NESTING = 100;

    /** The indentation of a token that is not the first thing on its line. */
    public static final int NOT_AT_LINE_START = -1;

    /** So many digits always fit an int. */
    private static final int MAX_DIGITS = 9;

    private final String text;
    private final Lexer lexer;
    private final List<Token> tokens;
    private final List<Diagnostic> diagnostics;

    /** The elements that have no parent yet. */
    private final List<SyntaxElement> pending = new ArrayList<>();

    private int nesting;

    /** How many tokens are in the tree. */
    private int consumed;

    /** The index of the token under the cursor. Only blanks and comments lie between the consumed tokens and it. */
    private int current;

    private boolean recovering;

    public TreeBuilder(String text, Lexer lexer, List<Diagnostic> diagnostics) {
        this.text = text;
        this.lexer = lexer;
        this.tokens = lexer.run();
        this.diagnostics = diagnostics;
        this.current = skipTrivia(0);
    }

    public Token token() {
        return tokens.get(current);
    }

    public String word() {
        return token().text(text);
    }

    public Kind kind() {
        return token().kind();
    }

    public boolean at(Kind kind) {
        return kind() == kind;
    }

    /** The kind of a later token, where 1 is the one after the cursor. */
    public Kind peek(int distance) {
        return ahead(distance).kind();
    }

    public String peekWord(int distance) {
        return ahead(distance).text(text);
    }

    private Token ahead(int distance) {
        int index = current;
        for (int i = 0; i < distance; i++) {
            index = skipTrivia(Math.min(index + 1, tokens.size() - 1));
        }
        return tokens.get(index);
    }

    /** Whether a section mark that opens the rules is still to come. */
    public boolean hasRulesMarkAhead() {
        for (int i = current; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Kind.SECTION_MARK) {
                return tokens.get(i + 1).kind() != Kind.EPILOGUE;
            }
        }
        return false;
    }

    /** The tokens from the cursor to the next section mark, without blanks and comments. */
    public List<Token> wordsBeforeSectionMark() {
        return tokens.subList(current, tokens.size()).stream()
                .takeWhile(token -> token.kind() != Kind.SECTION_MARK)
                .filter(token -> !token.kind().isTrivia())
                .toList();
    }

    /** The current token's column, or {@link #NOT_AT_LINE_START}. */
    public int indentation() {
        int at = token().start();
        while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
            at--;
        }
        boolean isFirstOnLine = at == 0 || Lines.isLineEnd(text.charAt(at - 1));
        return isFirstOnLine ? token().start() - at : NOT_AT_LINE_START;
    }

    /** The last token consumed, or the first of the text. */
    public Span previous() {
        int index = Math.max(consumed - 1, 0);
        while (index > 0 && tokens.get(index).kind().isTrivia()) {
            index--;
        }
        return tokens.get(index).span();
    }

    public void advance() {
        reportLexicalFault();
        takeTrivia();
        pending.add(tokens.get(consumed++));
        current = skipTrivia(Math.min(consumed, tokens.size() - 1));
    }

    /** Advances if the token is of this kind. */
    public boolean accept(Kind kind) {
        if (!at(kind)) {
            return false;
        }
        advance();
        return true;
    }

    /** Advances, and returns the token that it passed. */
    public Token take() {
        Token taken = token();
        advance();
        return taken;
    }

    /** Takes a token as another kind, where only its place tells what it is. */
    public Token advanceAs(Kind kind) {
        Token taken = new Token(kind, token().start(), token().end());
        advance();
        pending.set(pending.size() - 1, taken);
        return taken;
    }

    /** Takes a token of text that the generator does not read, whatever is wrong with it. */
    public void advanceUnchecked(Kind kind) {
        recovering = true;
        advanceAs(kind);
    }

    /**
     * Goes one level into a construct that nests. Gives false, with an error, if that is too deep to read. Call {@link
     * #unnest} either way.
     */
    public boolean nest() {
        if (++nesting > MAX_NESTING) {
            errorHere("Parentheses can nest " + MAX_NESTING + " deep.");
        }
        return nesting <= MAX_NESTING;
    }

    public void unnest() {
        nesting--;
    }

    /** Whether a template's placeholder stands between the last token consumed and this one. */
    public boolean followsPlaceholder() {
        return tokens.subList(Math.min(consumed, current), current).stream()
                .anyMatch(token -> text.charAt(token.start()) == '@');
    }

    /** Takes a token that is no symbol, although it may look like one. */
    public Token advanceAsWord() {
        return advanceAs(kind().isSymbol() ? Kind.WORD : kind());
    }

    /** Advances if the token has this text. */
    public boolean accept(String word) {
        return token().end() - token().start() == word.length()
                && text.startsWith(word, token().start())
                && accept(kind());
    }

    /** Like {@link #accept(Kind)}, but reports a missing token, unless a template's placeholder may stand for it. */
    public boolean expect(Kind kind, String message) {
        if (at(Kind.INVALID)) {
            errorHere(message);
        } else if (!at(kind) && !followsPlaceholder()) {
            error(previous(), message);
        }
        return accept(kind);
    }

    /** Takes the number after a directive such as {@code %expect}. Gives null, with an error, if there is none. */
    public Expectation.@Nullable Count count(Span directive) {
        String digits = word();
        if (!expect(Kind.INTEGER, "A number must follow.")) {
            return null;
        }
        int value = digits.length() > MAX_DIGITS ? Integer.MAX_VALUE : Integer.parseInt(digits);
        return new Expectation.Count(value, directive.through(previous()));
    }

    /** Whether a line ends between the last token consumed and this one, outside of comments. */
    public boolean startsLine() {
        for (int i = consumed; i < current; i++) {
            Token blank = tokens.get(i);
            if (blank.kind() == Kind.WHITESPACE && blank.text(text).chars().anyMatch(c -> Lines.isLineEnd((char) c))) {
                return true;
            }
        }
        return consumed == 0;
    }

    /** Reports the current token, and passes over it and all before the place where parsing can resume. */
    public void skip(String message, BooleanSupplier resumes) {
        errorHere(message);
        int node = open();
        do {
            advance();
        } while (!at(Kind.END) && !resumes.getAsBoolean());
        close(node, SyntaxNode.Kind.SKIPPED);
    }

    /** Takes the end of the text, and returns the whole tree. */
    public SyntaxNode finish() {
        if (!at(Kind.END)) {
            skip("The grammar should have ended before this.", () -> false);
        }
        Span placeholder = lexer.firstPlaceholder();
        if (placeholder != null) {
            diagnostics.add(new Diagnostic(
                    Code.TEMPLATE,
                    Severity.INFORMATION,
                    placeholder,
                    "This file is a template. yaccls reads " + placeholder.of(text)
                            + " and any other placeholder as nothing, so the grammar that the build makes may differ.",
                    List.of()));
        }
        advance();
        return close(0, SyntaxNode.Kind.FILE);
    }

    /** Starts a node at the current token; pass the result to {@link #close}. */
    public int open() {
        takeTrivia();
        return pending.size();
    }

    /** Takes one token, as a node of its own. */
    public void advanceAsNode(SyntaxNode.Kind kind) {
        int node = open();
        advance();
        close(node, kind);
    }

    /** Makes a node of all that was taken since {@link #open}, which must be at least one token. */
    public SyntaxNode close(int opened, SyntaxNode.Kind kind) {
        List<SyntaxElement> content = pending.subList(opened, pending.size());
        Span span =
                content.get(0).span().through(content.get(content.size() - 1).span());
        SyntaxNode node = new SyntaxNode(kind, span, content, recovering);
        content.clear();
        pending.add(node);
        return node;
    }

    /**
     * Reports the current token. If the lexer found fault with it, that message is given instead, since it is more
     * precise.
     */
    public void errorHere(String message) {
        reportLexicalFault();
        error(token().span(), message);
    }

    /** The same, with the word that was probably meant. */
    public void errorHere(String message, Optional<String> meant) {
        reportLexicalFault();
        report(Diagnostic.error(Code.SYNTAX, token().span(), message).meaning(meant));
    }

    public void error(Span span, String message) {
        report(Diagnostic.error(Code.SYNTAX, span, message));
    }

    public boolean isRecovering() {
        return recovering;
    }

    public void resynchronize() {
        recovering = false;
    }

    private void reportLexicalFault() {
        Diagnostic fault = lexer.fault(current);
        if (fault != null) {
            report(fault);
        }
    }

    private void report(Diagnostic diagnostic) {
        if (!recovering) {
            diagnostics.add(diagnostic);
        }
        recovering = true;
    }

    private void takeTrivia() {
        while (consumed < current) {
            pending.add(tokens.get(consumed++));
        }
    }

    private int skipTrivia(int from) {
        int index = from;
        while (tokens.get(index).kind().isTrivia()) {
            index++;
        }
        return index;
    }
}

package org.yaccls.core.syntax.bison;

import java.util.ArrayList;
import java.util.List;
import org.yaccls.core.syntax.SyntaxElement;
import org.yaccls.core.syntax.SyntaxNode;
import org.yaccls.core.syntax.Token;
import org.yaccls.core.syntax.Token.Kind;
import org.yaccls.core.text.Code;
import org.yaccls.core.text.Diagnostic;
import org.yaccls.core.text.Lines;
import org.yaccls.core.text.Span;

/**
 * A cursor over the tokens that moves them into a tree. After an error it stays silent until the parser reaches a
 * place that it trusts, so that one mistake gives one message.
 */
final class TreeBuilder {
    private final String text;
    private final BisonLexer lexer;
    private final List<Token> tokens;
    private final List<Diagnostic> diagnostics;
    private final List<SyntaxElement> pending = new ArrayList<>();
    private int consumed;
    private int current;
    private boolean recovering;

    TreeBuilder(String text, List<Diagnostic> diagnostics) {
        this.text = text;
        this.lexer = new BisonLexer(text);
        this.tokens = lexer.tokens();
        this.diagnostics = diagnostics;
        this.current = significant(0);
    }

    Token token() {
        return tokens.get(current);
    }

    String word() {
        return token().text(text);
    }

    Kind kind() {
        return token().kind();
    }

    boolean at(Kind kind) {
        return kind() == kind;
    }

    Kind peek(int distance) {
        int index = current;
        for (int i = 0; i < distance; i++) {
            index = significant(Math.min(index + 1, tokens.size() - 1));
        }
        return tokens.get(index).kind();
    }

    /** Whether a section mark that opens the rules is still to come. */
    boolean rulesMarkAhead() {
        for (int i = current; i < tokens.size(); i++) {
            if (tokens.get(i).kind() == Kind.SECTION_MARK) {
                return tokens.get(i + 1).kind() != Kind.EPILOGUE;
            }
        }
        return false;
    }

    /** The current token's column, or -1 if it is not the first thing on its line. */
    int indentation() {
        int at = token().start();
        while (at > 0 && (text.charAt(at - 1) == ' ' || text.charAt(at - 1) == '\t')) {
            at--;
        }
        return at == 0 || Lines.isLineEnd(text.charAt(at - 1)) ? token().start() - at : -1;
    }

    /** The last token consumed, or the first of the text. */
    Span previous() {
        int index = Math.max(consumed - 1, 0);
        while (index > 0 && tokens.get(index).kind().isTrivia()) {
            index--;
        }
        return tokens.get(index).span();
    }

    void advance() {
        reportLexicalFault();
        takeTrivia();
        pending.add(tokens.get(consumed++));
        current = significant(Math.min(consumed, tokens.size() - 1));
    }

    boolean accept(Kind kind) {
        if (!at(kind)) {
            return false;
        }
        advance();
        return true;
    }

    /** Starts a node at the current token; pass the result to {@link #close}. */
    int open() {
        takeTrivia();
        return pending.size();
    }

    SyntaxNode close(int opened, SyntaxNode.Kind kind) {
        List<SyntaxElement> content = pending.subList(opened, pending.size());
        Span span =
                content.get(0).span().through(content.get(content.size() - 1).span());
        SyntaxNode node = new SyntaxNode(kind, span, List.copyOf(content), recovering);
        content.clear();
        pending.add(node);
        return node;
    }

    /** A token that the lexer already found fault with gets the lexer's message, which is more precise. */
    void errorHere(String message) {
        reportLexicalFault();
        error(token().span(), message);
    }

    void error(Span span, String message) {
        report(Diagnostic.error(Code.SYNTAX, span, message));
    }

    boolean isRecovering() {
        return recovering;
    }

    void resynchronize() {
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

    private int significant(int from) {
        int index = from;
        while (tokens.get(index).kind().isTrivia()) {
            index++;
        }
        return index;
    }
}

package org.yaccls.core.syntax.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.yaccls.core.text.Span;

/**
 * An inner node. Nodes nest at most four deep, whatever the text.
 *
 * @param damaged whether a syntax error was reported in or just before it, so that its content is a guess
 */
public record SyntaxNode(Kind kind, Span span, List<SyntaxElement> children, boolean damaged) implements SyntaxElement {
    /** What a node is. */
    public enum Kind {
        FILE,
        /** A directive and its arguments, or a prologue. */
        DECLARATION,
        /** A left-hand side and its alternatives. */
        RULE,
        /** A rule with parameters. */
        TEMPLATE,
        /** Starts with its colon or bar. */
        ALTERNATIVE,
        /** A directive inside an alternative, and its argument. */
        MODIFIER,
        /** A list, an option or a call inside an alternative, which stands for one generated nonterminal. */
        GROUP,
        /** Text that recovery passed over. */
        SKIPPED
    }

    public SyntaxNode {
        children = Children.of(children);
    }

    /** The root for a text without syntax errors. */
    public static SyntaxNode file(String text, List<SyntaxElement> children) {
        boolean damaged = false;
        return new SyntaxNode(Kind.FILE, new Span(0, text.length()), children, damaged);
    }

    /** Takes constant time: each child is shifted only when it is asked for. */
    @Override
    public SyntaxNode shifted(int distance) {
        return new SyntaxNode(
                kind, span.shifted(distance), Children.of(children).shifted(distance), damaged);
    }

    /** The nodes directly below this one. */
    public List<SyntaxNode> nodes() {
        return Children.of(children).nodes();
    }

    /** The tokens directly below this node, without white space and comments. */
    public List<Token> words() {
        return Children.of(children).words();
    }

    public boolean hasDamagedChild() {
        return Children.of(children).hasDamagedNode();
    }

    /** The {@link #nodes} and the {@link #words} together. */
    public SyntaxElement[] parts() {
        return Children.of(children).withoutTrivia();
    }

    /** For an alternative: how many symbols, groups and actions it has, without an action at its end. */
    public int symbolCount() {
        return Children.of(children).symbolCount();
    }

    /** The tokens of one kind at any depth below this node, in order. */
    public List<Token> tokens(Token.Kind wanted) {
        List<Token> found = new ArrayList<>();
        Children.of(children).addTokens(wanted, 0, found);
        return found;
    }

    /** Every token below this node, in order. */
    public Stream<Token> tokens() {
        return children.stream().mapMulti(SyntaxNode::forEachToken);
    }

    private static void forEachToken(SyntaxElement element, Consumer<Token> action) {
        if (element instanceof SyntaxNode node) {
            for (SyntaxElement child : node.children) {
                forEachToken(child, action);
            }
        } else {
            action.accept((Token) element);
        }
    }
}

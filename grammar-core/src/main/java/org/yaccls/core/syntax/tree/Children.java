package org.yaccls.core.syntax.tree;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;

/**
 * The children of a node. After an edit, the nodes behind it share their elements with the earlier tree, and each element is
 * moved to its new place only when it is asked for. So the methods that pick elements look at them first.
 */
final class Children extends AbstractList<SyntaxElement> implements RandomAccess {
    private final SyntaxElement[] elements;
    private final int distance;

    private Children(SyntaxElement[] elements, int distance) {
        this.elements = elements;
        this.distance = distance;
    }

    static Children of(List<SyntaxElement> list) {
        return list instanceof Children children ? children : new Children(list.toArray(new SyntaxElement[0]), 0);
    }

    Children shifted(int further) {
        return new Children(elements, distance + further);
    }

    @Override
    public SyntaxElement get(int index) {
        return distance == 0 ? elements[index] : elements[index].shifted(distance);
    }

    @Override
    public int size() {
        return elements.length;
    }

    List<SyntaxNode> nodes() {
        List<SyntaxNode> nodes = new ArrayList<>();
        for (SyntaxElement element : elements) {
            if (element instanceof SyntaxNode node) {
                nodes.add(distance == 0 ? node : node.shifted(distance));
            }
        }
        return nodes;
    }

    boolean hasDamagedNode() {
        for (SyntaxElement element : elements) {
            if (element instanceof SyntaxNode node && node.damaged()) {
                return true;
            }
        }
        return false;
    }

    List<Token> words() {
        List<Token> words = new ArrayList<>();
        for (SyntaxElement element : elements) {
            if (element instanceof Token token && !token.kind().isTrivia()) {
                words.add(distance == 0 ? token : token.shifted(distance));
            }
        }
        return words;
    }

    SyntaxElement[] withoutTrivia() {
        int count = 0;
        for (SyntaxElement element : elements) {
            count += isTrivia(element) ? 0 : 1;
        }
        SyntaxElement[] kept = new SyntaxElement[count];
        for (int from = 0, to = 0; to < count; from++) {
            if (!isTrivia(elements[from])) {
                kept[to++] = get(from);
            }
        }
        return kept;
    }

    private static boolean isTrivia(SyntaxElement element) {
        return element instanceof Token token && token.kind().isTrivia();
    }

    int symbolCount() {
        int count = 0;
        boolean endsWithAction = false;
        for (SyntaxElement element : elements) {
            if (!isTrivia(element) && element.isSymbolOrAction()) {
                count++;
                endsWithAction = element instanceof Token token && token.kind().isAction();
            }
        }
        return endsWithAction ? count - 1 : count;
    }

    /** Adds those at any depth, in order. */
    void addTokens(Token.Kind kind, int outerDistance, List<Token> found) {
        for (SyntaxElement element : elements) {
            if (element instanceof SyntaxNode node) {
                of(node.children()).addTokens(kind, outerDistance + distance, found);
            } else if (element instanceof Token token && token.kind() == kind) {
                found.add(token.shifted(outerDistance + distance));
            }
        }
    }
}

package org.yaccls.core.dialect.bison;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.syntax.tree.SyntaxElement;
import org.yaccls.core.syntax.tree.SyntaxNode;
import org.yaccls.core.syntax.tree.Token;
import org.yaccls.core.text.Edit;
import org.yaccls.core.text.Lines;

/**
 * The alternatives that an edit has removed and added, where it has changed nothing else. One that shares a line with the
 * edit counts as both, since the mark of an empty alternative takes in the comment after it.
 *
 * @param removed in the earlier text
 * @param removedHeads the names of all rules in the earlier window, changed or not
 */
record ChangedAlternatives(List<Part> removed, List<Part> added, List<Token> removedHeads, List<Token> addedHeads) {
    /** A node of a rule, with the rule's name; or another node at the top level, with an empty name. */
    record Part(String lhs, SyntaxNode node) {}

    /** Null if a declaration has changed too. */
    static @Nullable ChangedAlternatives of(IncrementalParser.Result window, Edit edit, String before, String after) {
        List<Part> removed = partsOf(window.removed(), before);
        List<Part> added = partsOf(window.added(), after);
        int linesStart = Lines.startOfLine(before, edit.span().start());
        int linesEnd = Lines.endOfLine(before, edit.span().end());
        int limit = Math.min(removed.size(), added.size());
        int first = 0;
        while (first < limit
                && removed.get(first).node.span().end() < linesStart
                && isMoved(removed.get(first), added.get(first), 0)) {
            first++;
        }
        int kept = 0;
        while (first + kept < limit
                && fromEnd(removed, kept).node.span().start() > linesEnd
                && isMoved(fromEnd(removed, kept), fromEnd(added, kept), edit.growth())) {
            kept++;
        }
        ChangedAlternatives changed = new ChangedAlternatives(
                removed.subList(first, removed.size() - kept),
                added.subList(first, added.size() - kept),
                headsOf(window.removed()),
                headsOf(window.added()));
        return changed.both().allMatch(part -> part.node.kind() == SyntaxNode.Kind.ALTERNATIVE) ? changed : null;
    }

    Stream<Part> both() {
        return Stream.concat(removed.stream(), added.stream());
    }

    private static Part fromEnd(List<Part> parts, int distance) {
        return parts.get(parts.size() - 1 - distance);
    }

    private static boolean isMoved(Part old, Part now, int distance) {
        return old.lhs.equals(now.lhs)
                && old.node.kind() == now.node.kind()
                && old.node.span().shifted(distance).equals(now.node.span());
    }

    private static List<Part> partsOf(List<SyntaxElement> window, String text) {
        List<Part> parts = new ArrayList<>();
        for (SyntaxElement element : window) {
            if (element instanceof SyntaxNode node && node.kind() == SyntaxNode.Kind.RULE) {
                String lhs = node.words().get(0).text(text);
                node.nodes().forEach(inner -> parts.add(new Part(lhs, inner)));
            } else if (element instanceof SyntaxNode other) {
                parts.add(new Part("", other));
            }
        }
        return parts;
    }

    private static List<Token> headsOf(List<SyntaxElement> window) {
        List<Token> heads = new ArrayList<>();
        for (SyntaxElement element : window) {
            if (element instanceof SyntaxNode node && node.kind() == SyntaxNode.Kind.RULE) {
                heads.add(node.words().get(0));
            }
        }
        return heads;
    }
}

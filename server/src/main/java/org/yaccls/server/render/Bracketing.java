package org.yaccls.server.render;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaccls.core.grammar.Derivation;

/**
 * Shows one reading of an ambiguous phrase, with brackets around the conflict's rule and the largest parts that the
 * other reading lacks.
 */
final class Bracketing {
    /** A node by what it is and which leaves it covers. */
    private record Phrase(int rule, int from, int to) {}

    private Bracketing() {}

    static String of(Derivation reading, Derivation rival, Notation notation) {
        Set<Phrase> shared = phrases(rival);
        List<String> words = new ArrayList<>();
        reading.walk(new Derivation.Visitor() {
            private final Deque<Boolean> bracketed = new ArrayDeque<>();
            private int position;
            private int open;

            @Override
            public boolean enter(Derivation node) {
                if (node.leafCount() == 0 && !node.holdsMark()) {
                    return false;
                }
                boolean differs = !shared.contains(new Phrase(node.rule(), position, position + node.leafCount()));
                boolean outermost =
                        differs && open == 0 && !isWrapper(node) && (node.leafCount() > 1 || node.holdsMark());
                boolean atConflict = node.isMarked()
                        || node.children().stream().anyMatch(child -> child.isLeaf() && child.isMarked());
                boolean show = (outermost || atConflict) && (node.isMarked() || !node.equals(reading));
                open += show ? 1 : 0;
                bracketed.push(show);
                if (show) {
                    words.add(notation.word(node.symbol()) + "⟦");
                }
                return true;
            }

            @Override
            public void leave(Derivation node) {
                if (bracketed.pop()) {
                    words.add("⟧");
                    open--;
                }
            }

            @Override
            public void leaf(int symbol) {
                words.add(notation.word(symbol));
                position++;
            }

            @Override
            public void mark() {
                words.add(Notation.MARK);
            }
        });
        return String.join(" ", words);
    }

    /** Of a chain of nodes over the same leaves, the innermost says the most. */
    private static boolean isWrapper(Derivation node) {
        return node.children().stream().anyMatch(child -> !child.isLeaf() && child.leafCount() == node.leafCount());
    }

    private static Set<Phrase> phrases(Derivation tree) {
        Set<Phrase> phrases = new HashSet<>();
        tree.walk(new Derivation.Visitor() {
            private int position;

            @Override
            public boolean enter(Derivation node) {
                phrases.add(new Phrase(node.rule(), position, position + node.leafCount()));
                return node.leafCount() > 0;
            }

            @Override
            public void leaf(int symbol) {
                position++;
            }
        });
        return phrases;
    }
}

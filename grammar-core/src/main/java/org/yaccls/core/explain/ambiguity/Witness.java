package org.yaccls.core.explain.ambiguity;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.support.IntList;
import org.yaccls.core.support.Lazy;

/** One sentence with two derivations that part at a conflict. */
public final class Witness {
    private static final int SEVERAL = -1;

    private final Action first;
    private final Derivation firstTree;
    private final Action second;
    private final Derivation secondTree;
    private final boolean obeysPrecedence;
    private final Supplier<Readings> readings = Lazy.of(this::findReadings);

    /** The lowest pair of nodes that holds every difference. Both derive the same leaves from the same symbol. */
    public record Readings(Derivation first, Derivation second) {}

    public Witness(Action first, Derivation firstTree, Action second, Derivation secondTree, boolean obeysPrecedence) {
        this.first = first;
        this.firstTree = firstTree;
        this.second = second;
        this.secondTree = secondTree;
        this.obeysPrecedence = obeysPrecedence;
    }

    public Action first() {
        return first;
    }

    public Derivation firstTree() {
        return firstTree;
    }

    public Action second() {
        return second;
    }

    public Derivation secondTree() {
        return secondTree;
    }

    /** Whether the precedence declarations allow both. */
    public boolean obeysPrecedence() {
        return obeysPrecedence;
    }

    public Readings readings() {
        return readings.get();
    }

    private Readings findReadings() {
        Derivation one = firstTree;
        Derivation other = secondTree;
        while (one.rule() == other.rule() && !one.isMarked() && !other.isMarked()) {
            int differing = onlyDifferingChild(one, other);
            if (differing == SEVERAL) {
                break;
            }
            Derivation oneChild = one.children().get(differing);
            Derivation otherChild = other.children().get(differing);
            if (oneChild.isLeaf() || otherChild.isLeaf()) {
                break;
            }
            one = oneChild;
            other = otherChild;
        }
        return new Readings(one, other);
    }

    /** The index of the child in which two nodes of one rule differ, or {@link #SEVERAL}. They must differ. */
    private static int onlyDifferingChild(Derivation one, Derivation other) {
        IntList differing = new IntList();
        for (int i = 0; i < one.children().size() && differing.size() < 2; i++) {
            if (!isSame(one.children().get(i), other.children().get(i))) {
                differing.add(i);
            }
        }
        return differing.size() == 1 ? differing.get(0) : SEVERAL;
    }

    private static boolean isSame(Derivation one, Derivation other) {
        if (one.holdsMark() != other.holdsMark() || one.leafCount() != other.leafCount()) {
            return false;
        }
        Deque<Derivation> pairs = new ArrayDeque<>(List.of(one, other));
        while (!pairs.isEmpty()) {
            Derivation left = pairs.remove();
            Derivation right = pairs.remove();
            boolean isSharedSubtree = left.equals(right);
            if (isSharedSubtree) {
                continue;
            }
            if (left.symbol() != right.symbol() || left.rule() != right.rule() || left.isMarked() != right.isMarked()) {
                return false;
            }
            for (int i = 0; i < left.children().size(); i++) {
                pairs.add(left.children().get(i));
                pairs.add(right.children().get(i));
            }
        }
        return true;
    }

    /** The action's side of the {@link #readings}. It must be one of the two. */
    public Derivation readingOf(Action action) {
        return action.equals(first) ? readings().first() : readings().second();
    }

    /** Null for a third action of the conflict. */
    public @Nullable Derivation treeOf(Action action) {
        if (action.equals(first)) {
            return firstTree;
        }
        return action.equals(second) ? secondTree : null;
    }
}

package org.yaccls.core.explain;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Action;
import org.yaccls.core.grammar.Derivation;
import org.yaccls.core.grammar.Grammar;
import org.yaccls.core.grammar.GrammarChange;

/** Translates actions and derivations of a grammar into the numbers of an edited version. */
final class GrammarRenumbering {
    /** The new number of what the edit removed or moved. */
    static final int GONE = GrammarChange.MISSING;

    /** Equals no action of any table. {@code Action.reduce(GONE)} would equal the shift. */
    private static final Action GONE_REDUCTION = Action.reduce(Integer.MAX_VALUE);

    private final Grammar after;
    private final GrammarChange change;
    private final boolean keepsTokenNumbers;
    private final Map<List<Action>, List<Action>> knownActions = new HashMap<>();

    GrammarRenumbering(Grammar before, Grammar after) {
        this.after = after;
        change = new GrammarChange(before, after);
        keepsTokenNumbers = IntStream.range(0, before.tokenCount()).allMatch(token -> symbol(token) == token);
    }

    int symbol(int symbol) {
        return change.newSymbol(symbol);
    }

    /** Empty if one of them is gone. */
    int[] items(int[] items) {
        return change.newItems(items);
    }

    Action action(Action action) {
        if (action.isShift()) {
            return action;
        }
        int rule = change.newRule(action.rule());
        return rule == GONE ? GONE_REDUCTION : Action.reduce(rule);
    }

    List<Action> actions(List<Action> actions) {
        List<Action> renumbered = knownActions.get(actions);
        if (renumbered == null) {
            renumbered = actions.stream().map(this::action).toList();
            knownActions.put(actions, renumbered);
        }
        return renumbered;
    }

    /** Null if one of them is gone. */
    @Nullable
    List<Integer> tokens(List<Integer> tokens) {
        if (keepsTokenNumbers) {
            return tokens;
        }
        List<Integer> renumbered = tokens.stream().map(this::symbol).toList();
        return renumbered.contains(GONE) ? null : renumbered;
    }

    /** Null if one of its rules is gone. */
    @Nullable
    Derivation tree(Derivation tree) {
        TreeCopier copier = new TreeCopier();
        tree.walk(copier);
        return copier.copies.get(tree);
    }

    /** Copies from the bottom up, and each shared subtree once. */
    private final class TreeCopier implements Derivation.Visitor {
        private final Map<Derivation, Derivation> copies = new HashMap<>();
        private boolean failed;

        @Override
        public boolean enter(Derivation node) {
            return !failed && !copies.containsKey(node);
        }

        @Override
        public void leave(Derivation node) {
            int rule = change.newRule(node.rule());
            failed |= rule == GONE;
            if (!failed) {
                List<Derivation> children =
                        node.children().stream().map(this::copyOf).toList();
                copies.put(node, markedLike(node, Derivation.node(after, rule, children)));
            }
        }

        private Derivation copyOf(Derivation child) {
            if (child.isLeaf()) {
                return markedLike(child, Derivation.leaf(symbol(child.symbol())));
            }
            return requireNonNull(copies.get(child));
        }
    }

    private static Derivation markedLike(Derivation original, Derivation copy) {
        return original.isMarked() ? copy.withMark() : copy;
    }
}

package org.yaccls.core.automaton;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * For each action of a cell, the condition under which it is valid, as seen from a state at or below the cell's on
 * the stack. This is an annotation of IELR(1), and a node of Roskind's context tree.
 */
public record Contributions(int token, List<Action> actions, List<Condition> conditions) {
    /** Either always true, or true when one of these kernel items has the token among its lookaheads. */
    public record Condition(boolean always, BitSet kernelItems) {
        private static final Condition ALWAYS = new Condition(true, new BitSet(0));

        static Condition of(boolean always, BitSet kernelItems) {
            return always ? ALWAYS : new Condition(false, kernelItems);
        }

        boolean isOpen() {
            return !kernelItems.isEmpty();
        }
    }

    /** Whether the states further down the stack no longer matter. */
    public boolean isSettled() {
        return conditions.stream().noneMatch(Condition::isOpen);
    }

    /** The actions that are valid whatever lies further down. */
    public List<Action> certain() {
        return valid(index -> false);
    }

    /** The actions that are valid when the open conditions that the predicate picks, by index, hold. */
    List<Action> valid(IntPredicate holds) {
        List<Action> valid = new ArrayList<>(actions.size());
        for (int i = 0; i < actions.size(); i++) {
            if (conditions.get(i).always || (conditions.get(i).isOpen() && holds.test(i))) {
                valid.add(actions.get(i));
            }
        }
        return valid;
    }

    List<Action> validFor(List<BitSet> kernelLookaheads) {
        return valid(index -> {
            BitSet items = conditions.get(index).kernelItems;
            for (int k = items.nextSetBit(0); k >= 0; k = items.nextSetBit(k + 1)) {
                if (kernelLookaheads.get(k).get(token)) {
                    return true;
                }
            }
            return false;
        });
    }
}

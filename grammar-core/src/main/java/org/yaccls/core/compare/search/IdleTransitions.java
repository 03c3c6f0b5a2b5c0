package org.yaccls.core.compare.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.yaccls.core.automaton.Automaton;
import org.yaccls.core.automaton.ShiftRow;
import org.yaccls.core.support.IntList;

/**
 * Tells {@link StateMatching} which transitions are <i>idle</i>: they lead to a pair of states that it knows, by no shorter
 * input, and nobody watches the ways into that pair. Nearly all are. For each old state it keeps only the first partner.
 */
final class IdleTransitions {
    private static final long NEVER = Long.MAX_VALUE;

    /** The targets of an old row that were not idle beside a new row. It holds for input that is no shorter. */
    private static final class BusyTargets {
        final int newRow;
        final long length;
        final int wakeUps;

        /** By their indexes in the old row. */
        final int[] indexes;

        BusyTargets(int newRow, long length, int wakeUps, int[] indexes) {
            this.newRow = newRow;
            this.length = length;
            this.wakeUps = wakeUps;
            this.indexes = indexes;
        }
    }

    // By old state.
    private final int[] partners;
    private final long[] idleFromLength;

    /** By the number of the old row. */
    private final @Nullable BusyTargets[] busyOfRow;

    /** How often a transition has stopped being idle. */
    private int wakeUps;

    IdleTransitions(Automaton old) {
        partners = new int[old.stateCount()];
        idleFromLength = new long[old.stateCount()];
        Arrays.fill(idleFromLength, NEVER);
        busyOfRow = new BusyTargets[old.shiftRowCount()];
    }

    int partnerOf(int oldState) {
        return partners[oldState];
    }

    void setPartner(int oldState, int newState) {
        partners[oldState] = newState;
        watch(oldState);
    }

    /** The transitions into the state and its partner are idle from a context whose input has at least this length. */
    void idleFrom(int oldState, long length) {
        idleFromLength[oldState] = length;
    }

    /** No transition into the state is idle any more. */
    void watch(int oldState) {
        if (idleFromLength[oldState] != NEVER) {
            idleFromLength[oldState] = NEVER;
            wakeUps++;
        }
    }

    boolean isIdle(int oldTarget, int newTarget, long length) {
        return length >= idleFromLength[oldTarget] && newTarget == partners[oldTarget];
    }

    /** The old row's targets that may not be idle, from a context with input of this length. */
    int[] busyTargets(ShiftRow oldRow, ShiftRow newRow, long length) {
        int[] targets = oldRow.targets();
        int[] newTargets = newRow.targets();
        int[] candidates = knownBusyIndexes(oldRow, newRow, length);
        int count = candidates == null ? targets.length : candidates.length;
        IntList busy = new IntList();
        for (int i = 0; i < count; i++) {
            int index = candidates == null ? i : candidates[i];
            if (index >= newTargets.length || !isIdle(targets[index], newTargets[index], length)) {
                busy.add(index);
            }
        }
        int[] indexes = busy.toArray();
        busyOfRow[oldRow.number()] = new BusyTargets(newRow.number(), length, wakeUps, indexes);
        int[] busyTargets = new int[indexes.length];
        for (int i = 0; i < indexes.length; i++) {
            busyTargets[i] = targets[indexes[i]];
        }
        return busyTargets;
    }

    private int @Nullable [] knownBusyIndexes(ShiftRow oldRow, ShiftRow newRow, long length) {
        BusyTargets known = busyOfRow[oldRow.number()];
        if (known == null || known.newRow != newRow.number() || length < known.length || known.wakeUps != wakeUps) {
            return null;
        }
        return known.indexes;
    }
}

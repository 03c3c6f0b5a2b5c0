package org.yaccls.core.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Gives the members of sets new numbers. It is quick if most keep their neighbours, and shared sets stay shared. */
public final class BitRenumbering {
    /** Bits that stay side by side, within one word both before and after. */
    private record Run(int from, int to, long mask) {}

    private final Run[] runs;
    private final int wordCount;
    private final boolean changesNothing;
    private final IdentityHashMap<FrozenBits, FrozenBits> known = new IdentityHashMap<>();

    /** @param newNumbers for each bit, its new number, or a negative one to drop it */
    public BitRenumbering(int[] newNumbers) {
        List<Run> found = new ArrayList<>();
        boolean isSame = true;
        for (int first = 0, length; first < newNumbers.length; first += length) {
            length = lengthOfRun(newNumbers, first);
            isSame &= newNumbers[first] == first;
            if (newNumbers[first] >= 0) {
                found.add(new Run(first, newNumbers[first], -1L >>> (Long.SIZE - length)));
            }
        }
        runs = found.toArray(Run[]::new);
        wordCount = FrozenBits.wordsFor(Arrays.stream(newNumbers).max().orElse(0) + 1);
        changesNothing = isSame;
    }

    private static int lengthOfRun(int[] newNumbers, int first) {
        int end = first + 1;
        while (end < newNumbers.length
                && newNumbers[end] == newNumbers[end - 1] + 1
                && end % Long.SIZE != 0
                && newNumbers[end] % Long.SIZE != 0) {
            end++;
        }
        return end - first;
    }

    public FrozenBits apply(FrozenBits bits) {
        if (changesNothing || bits.isEmpty()) {
            return bits;
        }
        FrozenBits renumbered = known.get(bits);
        if (renumbered == null) {
            renumbered = move(bits.words);
            known.put(bits, renumbered);
        }
        return renumbered;
    }

    /** The same array if no number changes. */
    public FrozenBits[] applyToEach(FrozenBits[] sets) {
        if (changesNothing) {
            return sets;
        }
        FrozenBits[] renumbered = new FrozenBits[sets.length];
        for (int i = 0; i < sets.length; i++) {
            renumbered[i] = apply(sets[i]);
        }
        return renumbered;
    }

    private FrozenBits move(long[] words) {
        long[] moved = new long[wordCount];
        for (Run run : runs) {
            int word = FrozenBits.wordOf(run.from);
            if (word < words.length) {
                moved[FrozenBits.wordOf(run.to)] |= ((words[word] >>> run.from) & run.mask) << run.to;
            }
        }
        return FrozenBits.of(moved);
    }
}

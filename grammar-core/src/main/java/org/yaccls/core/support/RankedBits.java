package org.yaccls.core.support;

/** An immutable set of bits that tells in constant time how many of its members are below a given one. */
public final class RankedBits {
    private final long[] words;

    /** How many bits are set in the words before each. */
    private final int[] countBefore;

    public RankedBits(FrozenBits bits) {
        words = bits.words;
        countBefore = new int[words.length];
        for (int word = 1; word < words.length; word++) {
            countBefore[word] = countBefore[word - 1] + Long.bitCount(words[word - 1]);
        }
    }

    /** The place of a member in ascending order; negative if it is no member. */
    public int indexOf(int bit) {
        int word = FrozenBits.wordOf(bit);
        long mask = 1L << bit;
        if (word >= words.length || (words[word] & mask) == 0) {
            return -1;
        }
        return countBefore[word] + Long.bitCount(words[word] & (mask - 1));
    }
}

package org.yaccls.core.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable set of bits. An operation returns one of its operands where that is the result. So the thousands of equal
 * lookahead sets of a large grammar are mostly one object, which also makes them quick to unite and to compare.
 */
public final class FrozenBits {
    public static final FrozenBits EMPTY = new FrozenBits(new long[0]);

    private static final int LOG_WORD_SIZE = 6;

    /** The last is not zero. */
    final long[] words;

    /** Zero until it is first asked for. Threads may compute it twice, which does no harm. */
    private int hash;

    private FrozenBits(long[] words) {
        this.words = words;
    }

    /** How many longs hold this many bits. */
    public static int wordsFor(int bits) {
        return (bits + Long.SIZE - 1) >>> LOG_WORD_SIZE;
    }

    /** Which long holds the bit. Its mask there is {@code 1L << bit}, since Java shifts by the remainder. */
    public static int wordOf(int bit) {
        return bit >>> LOG_WORD_SIZE;
    }

    /** The words must not change afterwards. */
    public static FrozenBits of(long[] words) {
        int length = words.length;
        while (length > 0 && words[length - 1] == 0) {
            length--;
        }
        if (length == 0) {
            return EMPTY;
        }
        return new FrozenBits(length == words.length ? words : Arrays.copyOf(words, length));
    }

    public static FrozenBits of(BitSet bits) {
        return of(bits.toLongArray());
    }

    public static FrozenBits only(int bit) {
        long[] words = new long[wordOf(bit) + 1];
        words[wordOf(bit)] = 1L << bit;
        return new FrozenBits(words);
    }

    public boolean get(int bit) {
        int word = wordOf(bit);
        return word < words.length && (words[word] & (1L << bit)) != 0;
    }

    /** The least member from this bit on, or -1. */
    public int nextSetBit(int from) {
        for (int word = wordOf(from); word < words.length; word++) {
            long bits = word == wordOf(from) ? words[word] & (-1L << from) : words[word];
            if (bits != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        return -1;
    }

    public boolean isEmpty() {
        return words.length == 0;
    }

    public boolean intersects(FrozenBits other) {
        for (int i = Math.min(words.length, other.words.length) - 1; i >= 0; i--) {
            if ((words[i] & other.words[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(FrozenBits other) {
        if (words == other.words) {
            return true;
        }
        if (words.length < other.words.length) {
            return false;
        }
        for (int i = 0; i < other.words.length; i++) {
            if ((other.words[i] & ~words[i]) != 0) {
                return false;
            }
        }
        return true;
    }

    public FrozenBits union(FrozenBits other) {
        if (containsAll(other)) {
            return this;
        }
        if (other.containsAll(this)) {
            return other;
        }
        long[] united = Arrays.copyOf(words, Math.max(words.length, other.words.length));
        for (int i = 0; i < other.words.length; i++) {
            united[i] |= other.words[i];
        }
        return new FrozenBits(united);
    }

    public FrozenBits common(FrozenBits other) {
        if (other.containsAll(this)) {
            return this;
        }
        if (containsAll(other)) {
            return other;
        }
        if (!intersects(other)) {
            return EMPTY;
        }
        long[] both = new long[Math.min(words.length, other.words.length)];
        for (int i = 0; i < both.length; i++) {
            both[i] = words[i] & other.words[i];
        }
        return of(both);
    }

    public FrozenBits without(FrozenBits other) {
        if (!intersects(other)) {
            return this;
        }
        long[] rest = Arrays.copyOf(words, words.length);
        for (int i = Math.min(words.length, other.words.length) - 1; i >= 0; i--) {
            rest[i] &= ~other.words[i];
        }
        return of(rest);
    }

    public int cardinality() {
        int count = 0;
        for (long word : words) {
            count += Long.bitCount(word);
        }
        return count;
    }

    public IntStream stream() {
        return toBitSet().stream();
    }

    /** A copy that may be changed. */
    public BitSet toBitSet() {
        return BitSet.valueOf(words);
    }

    /** An array of empty sets. */
    public static FrozenBits[] emptySets(int count) {
        FrozenBits[] sets = new FrozenBits[count];
        Arrays.fill(sets, EMPTY);
        return sets;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof FrozenBits that && Arrays.equals(words, that.words));
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = Arrays.hashCode(words);
        }
        return hash;
    }

    @Override
    public String toString() {
        return toBitSet().toString();
    }
}

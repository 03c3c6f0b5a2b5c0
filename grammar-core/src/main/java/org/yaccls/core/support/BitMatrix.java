package org.yaccls.core.support;

import java.util.Arrays;
import java.util.BitSet;

/** Many bit sets of one width in a single array. */
public final class BitMatrix {
    private final int wordsPerRow;
    private final long[] words;

    public BitMatrix(int rows, int columns) {
        this((columns + 63) >>> 6, new long[Math.multiplyExact(rows, (columns + 63) >>> 6)]);
    }

    private BitMatrix(int wordsPerRow, long[] words) {
        this.wordsPerRow = wordsPerRow;
        this.words = words;
    }

    public BitMatrix copy() {
        return new BitMatrix(wordsPerRow, words.clone());
    }

    public void set(int row, int column) {
        words[row * wordsPerRow + (column >>> 6)] |= 1L << column;
    }

    public boolean get(int row, int column) {
        return (words[row * wordsPerRow + (column >>> 6)] & (1L << column)) != 0;
    }

    /** Adds a row of a matrix of the same width, which may be this one. */
    public void or(int row, BitMatrix source, int sourceRow) {
        int to = row * wordsPerRow;
        int from = sourceRow * wordsPerRow;
        for (int i = 0; i < wordsPerRow; i++) {
            words[to + i] |= source.words[from + i];
        }
    }

    /** A copy of one row. */
    public BitSet row(int row) {
        return BitSet.valueOf(Arrays.copyOfRange(words, row * wordsPerRow, (row + 1) * wordsPerRow));
    }
}

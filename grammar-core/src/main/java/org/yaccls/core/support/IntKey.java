package org.yaccls.core.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An int array as a map key. The array must not change afterwards. */
public final class IntKey {
    private final int[] values;
    private final int hash;

    public IntKey(int[] values) {
        this.values = values;
        int mixed = 0;
        for (int value : values) {
            mixed = (Integer.rotateLeft(mixed, 5) ^ value) * 0x9E3779B9;
        }
        this.hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntKey that && hash == that.hash && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}

package org.yaccls.core.support;

import java.util.BitSet;

/** Operations on sets of tokens that leave their arguments alone. */
public final class TokenSets {
    private TokenSets() {}

    /** Quicker than {@code clone}, which calls into the JVM. */
    public static BitSet copy(BitSet set) {
        BitSet result = new BitSet(set.length());
        result.or(set);
        return result;
    }

    public static BitSet common(BitSet one, BitSet other) {
        BitSet result = copy(one);
        result.and(other);
        return result;
    }

    public static BitSet union(BitSet one, BitSet other) {
        BitSet result = copy(one);
        result.or(other);
        return result;
    }

    public static BitSet without(BitSet all, BitSet removed) {
        BitSet result = copy(all);
        result.andNot(removed);
        return result;
    }
}

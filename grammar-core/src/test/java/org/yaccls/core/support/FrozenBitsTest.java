package org.yaccls.core.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The reference is the library's bit set. */
class FrozenBitsTest {
    private static final int BITS = 200;

    private final Random random = new Random(1);

    private BitSet randomBits() {
        BitSet bits = new BitSet();
        int limit = 1 + random.nextInt(BITS);
        random.ints(random.nextInt(random.nextBoolean() ? 4 : 300), 0, limit).forEach(bits::set);
        return bits;
    }

    @Test
    void operationsAgreeWithTheReference() {
        for (int round = 0; round < 3_000; round++) {
            BitSet one = randomBits();
            BitSet other = randomBits();
            FrozenBits first = FrozenBits.of(one);
            FrozenBits second = FrozenBits.of(other);
            int bit = random.nextInt(BITS);

            assertThat(first.union(second)).isEqualTo(FrozenBits.of(TokenSets.union(one, other)));
            assertThat(first.common(second)).isEqualTo(FrozenBits.of(TokenSets.common(one, other)));
            assertThat(first.without(second)).isEqualTo(FrozenBits.of(TokenSets.without(one, other)));
            assertThat(first.intersects(second)).isEqualTo(one.intersects(other));
            assertThat(first.containsAll(second))
                    .isEqualTo(TokenSets.without(other, one).isEmpty());
            assertThat(first.nextSetBit(bit)).isEqualTo(one.nextSetBit(bit));
            assertThat(first.cardinality()).isEqualTo(one.cardinality());
            assertThat(new RankedBits(first).indexOf(bit))
                    .isEqualTo(one.get(bit) ? one.get(0, bit).cardinality() : -1);
        }
    }

    @Test
    void renumberingMovesEachBit() {
        for (int round = 0; round < 1_000; round++) {
            int[] numbers = new int[BITS];
            for (int bit = 0, next = 0; bit < BITS; bit++) {
                next += random.nextInt(40) == 0 ? random.nextInt(70) : 0;
                numbers[bit] = random.nextInt(40) == 0 ? -1 : next++;
            }
            BitSet bits = randomBits();
            BitSet expected = new BitSet();
            bits.stream().map(bit -> numbers[bit]).filter(bit -> bit >= 0).forEach(expected::set);

            assertThat(new BitRenumbering(numbers).apply(FrozenBits.of(bits))).isEqualTo(FrozenBits.of(expected));
        }
    }
}

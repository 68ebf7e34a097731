package org.arboretum.core.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PackedBitsTest {
    @Test
    void readsAcrossWordsAndPastTheEnd() {
        PackedBits bits = new PackedBits(128);
        for (int index : new int[] {0, 5, 63, 64, 127, 5}) {
            bits.flip(index);
        }
        assertThat(bits.from(0)).isEqualTo(0x8000_0000_0000_0001L);
        assertThat(bits.from(62)).isEqualTo(0x6000_0000_0000_0000L);
        assertThat(bits.from(127)).isEqualTo(Long.MIN_VALUE);
        assertThat(bits.from(128)).isZero();
        bits.clear();
        assertThat(bits.from(62)).isZero();
    }

    @Test
    void aCountedReadHasTheBitsThatMatter() {
        PackedBits bits = new PackedBits(128);
        bits.flip(64);
        assertThat(bits.from(63, 1) >>> 63).isZero();
        assertThat(bits.from(64, 1) >>> 63).isOne();
        assertThat(bits.from(63, 2) >>> 62).isOne();
    }
}

package org.arboretum.core.internal;

import java.util.Arrays;
import java.util.Objects;

/** A mutable string of bits, all 0 at first. Unlike a {@code BitSet}, it gives any 64 neighbours in O(1) time. */
public final class PackedBits {
    /** The first bit is the top bit of the first word. A spare word lets a run start at any bit. */
    private final long[] words;

    /** Starts a string of this length. */
    public PackedBits(int length) {
        words = new long[length / Long.SIZE + 2];
    }

    /** Refuses a run of bits that does not fit a {@code long}, or does not lie in a string of this length. */
    public static void checkRun(int from, int count, int length) {
        Objects.checkFromIndexSize(from, runLength(count), length);
    }

    /** Returns a number of bits if a {@code long} holds so many. */
    public static int runLength(int count) {
        if (count < 1 || count > Long.SIZE) {
            throw new IllegalArgumentException("a long holds 1 to 64 bits, not " + count);
        }
        return count;
    }

    /** Returns the 64 bits that start at an index, the first most significant. Zeros follow the end of the string. */
    public long from(int index) {
        // Java takes a shift modulo 64, so the shift by 64 − index is made in two parts.
        return words[index >>> 6] << index | words[(index >>> 6) + 1] >>> 1 >>> ~index;
    }

    /** Does the same if only so many of those bits matter. One bit takes one read, and no second word. */
    public long from(int index, int count) {
        return count == 1 ? words[index >>> 6] << index : from(index);
    }

    /** Turns a 0 into a 1, or a 1 into a 0. */
    public void flip(int index) {
        words[index >>> 6] ^= Long.MIN_VALUE >>> index;
    }

    /** Sets the 64 bits that start at a multiple of 64. */
    public void setWord(int index, long word) {
        words[index >>> 6] = word;
    }

    /** Makes every bit 0. */
    public void clear() {
        Arrays.fill(words, 0);
    }
}

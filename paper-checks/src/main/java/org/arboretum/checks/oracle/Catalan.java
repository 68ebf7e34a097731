package org.arboretum.checks.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Catalan numbers, from counting trees by their two subtrees, so that no product formula is assumed. */
public final class Catalan {
    private static final List<BigInteger> KNOWN = new ArrayList<>(List.of(BigInteger.ONE));

    private static final long[] SMALL =
            IntStream.rangeClosed(0, 35).mapToLong(n -> big(n).longValueExact()).toArray();

    private Catalan() {}

    /** Returns the number of trees of n nodes, which fits a {@code long} up to n = 35. */
    public static long number(int n) {
        return n < SMALL.length ? SMALL[n] : big(n).longValueExact();
    }

    /** Returns the number of trees of n nodes, for any n. */
    public static synchronized BigInteger big(int n) {
        for (int size = KNOWN.size(); size <= n; size++) {
            // The trees with fewer nodes on the left are as many as their mirror images.
            BigInteger trees = size % 2 == 1 ? KNOWN.get(size / 2).pow(2) : BigInteger.ZERO;
            for (int left = 0; left < size - 1 - left; left++) {
                trees = trees.add(
                        KNOWN.get(left).multiply(KNOWN.get(size - 1 - left)).shiftLeft(1));
            }
            KNOWN.add(trees);
        }
        return KNOWN.get(n);
    }
}

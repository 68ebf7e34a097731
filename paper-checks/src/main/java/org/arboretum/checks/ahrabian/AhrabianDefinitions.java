package org.arboretum.checks.ahrabian;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.LastSize;
import org.arboretum.checks.oracle.Lexicon;
import org.arboretum.checks.oracle.Sequences;

/** The paper's objects, straight from their definitions. */
final class AhrabianDefinitions {

    /** The lists that never fall and have i ≤ p(i) ≤ n. */
    static final Lexicon P_SEQUENCES = new Lexicon(
            n -> n, (p, i) -> Math.max(i + 1, i == 0 ? 0 : p[i - 1]), (p, i) -> p.length, Sequences::pSequence);

    /** The P-sequences in the form of {@link #ballot}, whose lexicographic order is ballot order. */
    static final Lexicon BALLOTS = new Lexicon(
            n -> n, (b, i) -> i == 0 ? 0 : b[i - 1], (b, i) -> i, tree -> ballot(Sequences.pSequence(tree)));

    private static final IntFunction<BigInteger[][]> ENDINGS = new LastSize<>(AhrabianDefinitions::countEndings);

    private AhrabianDefinitions() {}

    /** Returns n − p(i), from the last entry to the first. It is its own inverse. */
    static int[] ballot(int[] p) {
        return IntStream.range(0, p.length)
                .map(i -> p.length - p[p.length - 1 - i])
                .toArray();
    }

    /** Counts the ways to fill places i to n of a P-sequence with entries of at least v, for i and v up to n + 1. */
    static BigInteger endings(int n, int i, int v) {
        return ENDINGS.apply(n)[i][v];
    }

    private static BigInteger[][] countEndings(int n) {
        BigInteger[][] ways = new BigInteger[n + 2][n + 2];
        Arrays.fill(ways[n + 1], BigInteger.ONE);
        for (int i = n; i >= 1; i--) {
            ways[i][n + 1] = BigInteger.ZERO;
            for (int v = n; v >= 0; v--) {
                ways[i][v] = v >= i ? ways[i][v + 1].add(ways[i + 1][v]) : ways[i][v + 1];
            }
        }
        return ways;
    }

    /** Counts the P-sequences of length k that begin with k − l + 1, for l from 0 to k. */
    static BigInteger s(int k, int l) {
        return l == 0 ? BigInteger.ZERO : endings(k, 2, k - l + 1);
    }

    /** Counts a sequence, and those that agree with it up to some place and are greater there. */
    static BigInteger rank(int[] p) {
        BigInteger rank = BigInteger.ONE;
        for (int i = 1; i <= p.length; i++) {
            rank = rank.add(endings(p.length, i, p[i - 1] + 1));
        }
        return rank;
    }

    /** Returns the entries from index 1, as the paper and its listings have them. */
    static int[] fromOne(int[] p) {
        int[] shifted = new int[p.length + 1];
        System.arraycopy(p, 0, shifted, 1, p.length);
        return shifted;
    }
}

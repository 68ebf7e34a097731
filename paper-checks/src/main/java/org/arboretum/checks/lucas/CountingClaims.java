package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.INDICES;
import static org.arboretum.core.Paper.LUCAS;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Inputs;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.rotations.ExtensionCounts;
import org.arboretum.rotations.reference.RotationUnrankListing;

/** Section 3: the numbers T and B, counted on real trees. */
final class CountingClaims {
    private CountingClaims() {}

    static Definition recurrence1() {
        return claim(LUCAS, "recurrence-1", "Recurrence (1)")
                .states(
                        "For n ≥ 1 the number T(n, k) of trees whose leftmost empty subtree is on level k is 0 for k = 0"
                                + " and 1 for k = n. In between it is T(n − 1, k − 1) + T(n, k + 1), and it always"
                                + " equals k / (2n − k) times the binomial coefficient of 2n − k and n − k.")
                .checkedBy(
                        new Sizes(1, 11, 18),
                        CountingClaims::countsByLevel,
                        forAll(INDICES).on("ExtensionCounts.t", (at, cases) -> {
                            cases.expect(byRecurrence(at.n())[at.k()], ExtensionCounts.t(at.n(), at.k()), "T");
                            cases.expect(BigInteger.ZERO, ExtensionCounts.t(at.n(), 0), "T(n, 0)");
                        }),
                        // By Lemma 1, the listing's B(n, k, k − 1) is its table's T(n, k).
                        forAll(INDICES)
                                .upTo(LucasRankClaims.LARGEST_LISTING)
                                .on(
                                        "RotationUnrankListing",
                                        (at, cases) -> cases.expect(
                                                byRecurrence(at.n())[at.k()].longValueExact(),
                                                new RotationUnrankListing(at.n()).b(at.n(), at.k(), at.k() - 1),
                                                "T")));
    }

    private static void countsByLevel(int n, Cases cases) {
        long[] counts = new long[n + 1];
        Tree.forEach(n, tree -> counts[LucasDefinitions.leftPathLength(tree)]++);
        long[] t = Arrays.stream(byRecurrence(n))
                .mapToLong(BigInteger::longValueExact)
                .toArray();
        cases.checkEqual(
                Arrays.toString(counts), Arrays.toString(t), () -> "the oracle, the recurrence against the trees");
    }

    /** Returns T(n, k) for k from 0 to n. */
    private static BigInteger[] byRecurrence(int n) {
        BigInteger[] t = {};
        for (int m = 1; m <= n; m++) {
            BigInteger[] above = t;
            t = new BigInteger[m + 1];
            t[0] = BigInteger.ZERO;
            t[m] = BigInteger.ONE;
            for (int k = m - 1; k > 0; k--) {
                t[k] = above[k - 1].add(t[k + 1]);
            }
        }
        return t;
    }

    static Definition lemma1() {
        return claim(LUCAS, "lemma-1", "Lemma 1")
                .states("For every tree of j nodes with p on its right path, the number B(n, j, p) of trees of n nodes"
                        + " that have it as their T[1..j] is T(n − j + p + 1, p + 1). For j < n it is also the"
                        + " sum of B(n, j + 1, i) for i from 1 to p + 1.")
                .covers("Definition 1", "Equation (2)")
                .restsOn("figure-3", "recurrence-1")
                .checkedBy(
                        new Sizes(1, 10, 13),
                        CountingClaims::countsExtensions,
                        forAll(INDICES).on("ExtensionCounts.b", givesB(ExtensionCounts::b)),
                        forAll(INDICES)
                                .upTo(LucasRankClaims.LARGEST_LISTING)
                                .on(
                                        "RotationUnrankListing.b",
                                        givesB((n, j, p) ->
                                                BigInteger.valueOf(new RotationUnrankListing(n).b(n, j, p)))));
    }

    private static void countsExtensions(int n, Cases cases) {
        Map<BinaryTree, Long> counts = new HashMap<>();
        Tree.forEach(n, tree -> counts.put(tree.toBinaryTree(), 1L));
        for (int size = n; size >= 1; size--) {
            int j = size;
            BigInteger[] b = byEquation2(n, j);
            Tree.forEach(j, tau -> {
                long count = counts.getOrDefault(tau.toBinaryTree(), 0L);
                cases.checkEqual(
                        count,
                        b[LucasDefinitions.rightPathLength(tau)].longValueExact(),
                        () -> "the oracle, T[1.." + j + "] = " + tau);
                counts.merge(LucasDefinitions.induced(tau, 1, j - 1).toBinaryTree(), count, Long::sum);
            });
        }
    }

    /** Returns B(n, j, p) for p from 0 to j, from B(n, n, p) = 1 downwards. */
    private static BigInteger[] byEquation2(int n, int j) {
        BigInteger[] b = new BigInteger[n + 1];
        Arrays.fill(b, BigInteger.ONE);
        for (int size = n - 1; size >= j; size--) {
            BigInteger sum = BigInteger.ZERO;
            for (int p = 0; p <= size; p++) {
                sum = sum.add(b[p + 1]);
                b[p] = sum;
            }
        }
        return b;
    }

    /** Finds B(n, j, p). */
    private interface Extensions {
        BigInteger b(int n, int j, int p);
    }

    private static BiConsumer<Inputs.Index, Cases> givesB(Extensions formula) {
        return (at, cases) -> {
            BigInteger[] b = byEquation2(at.n(), at.k());
            for (int p : Inputs.spread(0, at.k())) {
                cases.expect(b[p], formula.b(at.n(), at.k(), p), "B for p = " + p);
            }
        };
    }
}

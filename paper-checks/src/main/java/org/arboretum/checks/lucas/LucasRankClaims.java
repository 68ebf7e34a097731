package org.arboretum.checks.lucas;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.LUCAS;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.ForAll;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.rotations.ExtensionCounts;
import org.arboretum.rotations.QuadraticRanks;
import org.arboretum.rotations.RotationOrder;
import org.arboretum.rotations.reference.PrintedRotationUnrankListing;
import org.arboretum.rotations.reference.RotationUnrankListing;

/** Section 3: ranking and unranking, against positions on the path. */
final class LucasRankClaims {
    /** The listing's ranks are {@code long}. */
    static final int LARGEST_LISTING = 35;

    private LucasRankClaims() {}

    static Definition rank() {
        return claim(LUCAS, "rank", "Section 3, ranking")
                .states("The rank is the sum of the terms r(T, j), by which the first tree that shares T[1..j] follows"
                        + " the first that shares T[1..j − 1]. Each is the sum of B(n, j, i) over the places i"
                        + " that node j has passed, and also one or two values of B(n, j − 1, ·).")
                .restsOn("directions", "lemma-1")
                .locally(ranks(
                        "RotationOrder",
                        tree -> RotationOrder.ofSize(tree.size()).rank(tree.toBinaryTree())))
                .locally(ranks("QuadraticRanks", tree -> QuadraticRanks.rank(tree.toBinaryTree()))
                        .upTo(QuadraticRanks.MAX_SIZE))
                .checkedBy(
                        new Sizes(1, 10, 15),
                        hasTerms(QuadraticRanks::terms),
                        ranks(
                                        "RotationUnrankListing.rank",
                                        tree -> BigInteger.valueOf(new RotationUnrankListing(tree.size())
                                                .rank(LinkedNodes.forRanking(tree))))
                                .upTo(LARGEST_LISTING));
    }

    private static ForAll<Place> ranks(String name, Function<Tree, BigInteger> rank) {
        return forAll(Place.ALL)
                .on(name, (place, cases) -> cases.expect(place.rank(), rank.apply(place.tree()), "the rank"));
    }

    /** The library gives the short form of r; the long form is summed here. */
    static Check hasTerms(Function<BinaryTree, List<BigInteger>> shortForm) {
        return (n, cases) -> {
            long[][] b = table(n);
            // For each j: T[1..j], R(T, j), and how many such prefixes there have been.
            Tree[] prefixes = new Tree[n + 1];
            long[] first = new long[n + 1];
            long[] seen = new long[n + 1];
            Arrays.fill(prefixes, Tree.EMPTY);
            seen[0] = 1;
            HamiltonPath.forEach(n, (tree, rank) -> {
                List<BigInteger> terms = new ArrayList<>();
                for (int node = 1; node <= n; node++) {
                    int j = node;
                    Tree prefix = LucasDefinitions.induced(tree, 1, j);
                    if (!prefix.equals(prefixes[j])) {
                        prefixes[j] = prefix;
                        first[j] = rank.longValue();
                        seen[j]++;
                    }
                    int p = LucasDefinitions.rightPathLength(prefix);
                    int lastPlace = LucasDefinitions.rightPathLength(prefixes[j - 1]) + 1;
                    boolean up = (seen[j - 1] - 1) % 2 == 0;
                    long longForm = (up ? Arrays.stream(b[j], p + 1, lastPlace + 1) : Arrays.stream(b[j], 1, p)).sum();
                    cases.require(longForm == first[j] - first[j - 1], () -> tree + ": the sum for r(T, " + j + ")");
                    terms.add(BigInteger.valueOf(longForm));
                }
                cases.checkEqual(terms, shortForm.apply(tree.toBinaryTree()), () -> "the terms of " + tree);
            });
        };
    }

    /** Returns B(n, j, p) by j and p. */
    private static long[][] table(int n) {
        long[][] b = new long[n + 1][];
        Arrays.setAll(
                b,
                j -> IntStream.rangeClosed(0, j)
                        .mapToLong(p -> ExtensionCounts.b(n, j, p).longValueExact())
                        .toArray());
        return b;
    }

    static Definition unrank() {
        return claim(LUCAS, "unrank", "Figure 6")
                .states("Adding the nodes in turn, and rotating each past the places whose trees all come before the"
                        + " rank, builds the tree of that rank.")
                .restsOn("rank")
                .corrects(
                        "In our copy, Figure 6 rotates while the rank is greater than B(n, j, p).",
                        "That comparison suits ranks from 1, but Section 3 counts from 0: rotate while the rank is at"
                                + " least B(n, j, p). Our text was extracted from a PDF, which may have lost the bar"
                                + " of a ≥.",
                        unranks("PrintedRotationUnrankListing", LucasRankClaims::printedFigure6))
                .locally(unranks(
                        "RotationOrder",
                        (n, rank) -> Tree.from(RotationOrder.ofSize(n).unrank(rank))))
                .checkedBy(
                        new Sizes(1, 10, 15),
                        unranks("RotationUnrankListing.unrank", LucasRankClaims::figure6)
                                .upTo(LARGEST_LISTING),
                        unranks("QuadraticRanks", (n, rank) -> Tree.from(QuadraticRanks.unrank(n, rank)))
                                .upTo(QuadraticRanks.MAX_SIZE));
    }

    private static Tree figure6(int n, BigInteger rank) {
        return Tree.linked(new RotationUnrankListing(n).unrank(rank.longValueExact()), t -> t.left, t -> t.right);
    }

    private static Tree printedFigure6(int n, BigInteger rank) {
        return Tree.linked(
                new PrintedRotationUnrankListing(n).unrank(rank.longValueExact()), t -> t.left, t -> t.right);
    }

    private static ForAll<Place> unranks(String name, BiFunction<Integer, BigInteger, Tree> unrank) {
        return forAll(Place.ALL).on(name, (place, cases) -> {
            Tree found = unrank.apply(place.size(), place.rank());
            cases.require(
                    found.equals(place.tree()),
                    () -> "rank " + place.rank() + ": expected " + place + ", got " + found);
        });
    }
}

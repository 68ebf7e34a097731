package org.arboretum.checks.across;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.ACROSS;

import java.math.BigInteger;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.lucas.Place;
import org.arboretum.checks.lucas.StepBound;
import org.arboretum.checks.meter.Metered;
import org.arboretum.core.BinaryTree;
import org.arboretum.rotations.LinearRanks;
import org.arboretum.rotations.RotationOrder;

/** Ranks in rotation order from power series modulo 2, and what they cost. */
final class LinearRotationRank {
    private LinearRotationRank() {}

    static Definition definition() {
        return claim(ACROSS, "linear-rotation-rank", "Linear rotation rank")
                .states("The parities of the ranks of all prefixes of a tree are a sum of shifted powers of the Catalan"
                        + " series modulo 2. Ranking and unranking with them, plainly or as the rotation order"
                        + " does, gives the positions on the path of Lucas's Theorem 1.")
                .restsOn("lucas/rank", "lucas/lemma-1")
                .checkedBy(
                        new Sizes(0, 10, 16),
                        forAll(Place.ALL)
                                .on("LinearRanks", findsPositions(LinearRanks::rank, LinearRanks::unrank))
                                .on(
                                        "RotationOrder",
                                        findsPositions(
                                                tree -> RotationOrder.ofSize(tree.size())
                                                        .rank(tree),
                                                (n, rank) ->
                                                        RotationOrder.ofSize(n).unrank(rank))));
    }

    static BiConsumer<Place, Cases> findsPositions(
            Function<BinaryTree, BigInteger> rank, BiFunction<Integer, BigInteger, BinaryTree> unrank) {
        return (place, cases) -> {
            BinaryTree tree = place.tree().toBinaryTree();
            cases.expect(place.rank(), rank.apply(tree), "the rank");
            cases.expect(tree, unrank.apply(place.size(), place.rank()), "the tree of that rank");
        };
    }

    static Definition cost() {
        return claim(ACROSS, "linear-rotation-cost", "Cost of linear rotation rank")
                .states(
                        "Rank and unrank take O(n) operations on integers of O(n) bits: on both paths, the last tree and"
                                + " a random tree, at most 40(n + 1) steps. In bit operations that is O(n² log n), as"
                                + " for Bent's method.")
                .restsOn("linear-rotation-rank")
                .sampledFrom(3)
                .checkedBy(
                        new Sizes(1, 80, 2000),
                        Metered.of(() -> StepBound.ranking(
                                "LinearRanks", LinearRanks::rank, LinearRanks::unrank, n -> 40L * (n + 1))));
    }
}

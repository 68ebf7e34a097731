package org.arboretum.checks.bhattacharya;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.core.Paper.BHATTACHARYA;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.meter.Meter;
import org.arboretum.checks.meter.Metered;
import org.arboretum.checks.oracle.Ascent;
import org.arboretum.checks.oracle.Generator;
import org.arboretum.core.Cursor;
import org.arboretum.permutations.Combination;
import org.arboretum.permutations.CombinationOrder;
import org.arboretum.permutations.CombinationTree;

/** Section 5. */
final class CombinationChecks {
    private CombinationChecks() {}

    static Definition combinations() {
        return claim(BHATTACHARYA, "combinations", "Section 5")
                .states("Read level by level, the combination tree lists the non-empty subsets of 1..N by size and then"
                        + " lexicographically: for N = 4 the single elements, then 12, 13, 14, 23, 24, 34, and so on.")
                .locally(forAll(Subset.ALL).on("CombinationTree", CombinationChecks::standsAmongItsSiblings))
                .checkedBy(new Sizes(1, 12, 28), listsByLevels(CombinationTree::children, CombinationOrder::ofSize));
    }

    /** A strictly ascending list of 2ⁿ − 1 non-empty subsets of 1..n can only be all of them, in order. */
    static Check listsByLevels(
            BiFunction<CombinationTree, Combination, List<Combination>> children,
            IntFunction<Iterable<Combination>> order) {
        return (n, cases) -> {
            CombinationTree tree = CombinationTree.ofSize(n);
            Iterator<Combination> listed = order.apply(n).iterator();
            Ascent<Combination> nodes = new Ascent<>("the tree", CombinationChecks::precedes, cases);
            for (int k = 1; k <= n; k++) {
                Generator.descend(Combination.of(), k, node -> children.apply(tree, node), node -> {
                    nodes.accept(node);
                    cases.require(node.entry(node.size() - 1) <= n, () -> "the tree has " + node);
                    cases.require(
                            listed.hasNext() && listed.next().equals(node),
                            () -> "the order parts from the tree at " + node);
                });
            }
            nodes.requireLength((1L << n) - 1);
            cases.require(!listed.hasNext(), () -> "the order goes on after the tree");
        };
    }

    /** The children of one node follow one another in the order, and a step leads to the next rank. */
    private static void standsAmongItsSiblings(Subset subset, Cases cases) {
        CombinationTree tree = CombinationTree.ofSize(subset.n());
        CombinationOrder order = CombinationOrder.ofSize(subset.n());
        List<Combination> siblings =
                tree.children(tree.parent(subset.elements()).orElseThrow());
        BigInteger rank = subset.rank();
        cases.expect(
                rank,
                order.rank(siblings.get(0)).add(BigInteger.valueOf(siblings.indexOf(subset.elements()))),
                "its place after its first sibling");
        cases.expect(
                rank.add(BigInteger.ONE),
                order.next(subset.elements()).map(order::rank).orElse(order.count()),
                "the rank of the next");
    }

    private static boolean precedes(Combination a, Combination b) {
        return a.size() == b.size() ? Arrays.compare(a.toArray(), b.toArray()) < 0 : a.size() < b.size();
    }

    static Definition ranges() {
        return claim(BHATTACHARYA, "combination-ranges", "Section 5, ranges")
                .states("A range of combinations can start anywhere. Counting the subsets of each smaller size, and"
                        + " those in each earlier branch, finds its first member without listing any before it.")
                .restsOn("combinations")
                .checkedBy(
                        new Sizes(1, 11, 24),
                        forAll(Subset.ALL).on("CombinationOrder", CombinationChecks::startsARange));
    }

    private static void startsARange(Subset subset, Cases cases) {
        int k = subset.elements().size();
        BigInteger rank = subset.rank();
        BigInteger smaller = new Subset(
                        subset.n(), Combination.of(IntStream.rangeClosed(1, k).toArray()))
                .rank();
        starts(CombinationOrder.ofSize(subset.n()), rank, subset.elements(), cases);
        starts(CombinationOrder.ofSize(subset.n(), k), rank.subtract(smaller), subset.elements(), cases);
    }

    private static void starts(CombinationOrder order, BigInteger from, Combination first, Cases cases) {
        cases.expect(from, order.rank(first), "the rank");
        cases.expect(first, order.range(from, order.count()).iterator().next(), "the start of the range from there");
    }

    static Definition space() {
        return claim(BHATTACHARYA, "combination-space", "Section 5, space")
                .states("Combinations need no stored tree. Room for N elements is enough to list them all.")
                .restsOn("combinations")
                .checkedBy(new Sizes(1, 14, 28), Metered.of(() -> needsLittleRoom(Cursor::next)));
    }

    /** Each array element that is allocated counts as a step, so few steps to start mean little room. */
    static Check needsLittleRoom(Predicate<Cursor<Combination>> step) {
        return forAll(Subset.ALL).on("CombinationOrder", (subset, cases) -> {
            CombinationOrder order = CombinationOrder.ofSize(subset.n());
            Combination elements = subset.elements();
            Meter.reset();
            Cursor<Combination> cursor = order.cursorAt(elements);
            long start = Meter.steps();
            cases.expectAtMost(subset.n() + 4L * (elements.size() - 1) + 20, start, "the steps to start there");
            Meter.reset();
            boolean moved = step.test(cursor);
            long allocations = Meter.allocations();
            cases.expect(0L, allocations, "the allocations of a step");
            cases.expect(elements.size() < subset.n(), moved, "whether it moves");
        });
    }
}

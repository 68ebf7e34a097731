package org.arboretum.checks.across;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.catalog.Catalog;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Counting;
import org.arboretum.core.TreeOrder;

/** All orders on trees list the same objects. */
final class CatalanCounts {
    private CatalanCounts() {}

    static Definition definition() {
        return claim(ACROSS, "catalan-counts", "Catalan counts")
                .states("Each of the ten orders on trees lists every tree of n nodes once. There are C(n) ="
                        + " (2n)! / (n!(n + 1)!) of them.")
                .splits()
                .locally(forAll(TREES).on("Catalog.treeOrders", CatalanCounts::hasOnePlaceInEach))
                .checkedBy(new Sizes(0, 10, 14), listEachTreeOnce(Catalog::treeOrders));
    }

    /** A rank below C(n) that leads back to the tree belongs to no other. */
    private static void hasOnePlaceInEach(Tree tree, Cases cases) {
        BinaryTree shape = tree.toBinaryTree();
        for (TreeOrder order : Catalog.treeOrders(tree.size())) {
            cases.expect(Catalan.big(tree.size()), order.count(), "the count of " + order.name());
            cases.expect(shape, order.unrank(order.rank(shape)), "the tree of its rank in " + order.name());
        }
    }

    static Check listEachTreeOnce(IntFunction<List<TreeOrder>> orders) {
        return (n, cases) -> {
            long trees = Catalan.number(n);
            cases.checkEqual(
                    trees,
                    Counting.factorial(2 * n)
                            .divide(Counting.factorial(n).multiply(Counting.factorial(n + 1)))
                            .longValueExact(),
                    () -> "the formula");
            cases.inParallel(orders.apply(n), (order, part) -> {
                part.checkEqual(trees, order.longCount(), () -> "the count of " + order.name());
                BitSet seen = new BitSet();
                for (BinaryTree tree : order) {
                    int word = (int) (tree.word() >> 1); // the last bit is always 0
                    part.check(tree.size() == n && !seen.get(word), () -> order.name() + " repeats " + tree);
                    seen.set(word);
                }
                part.require(
                        seen.cardinality() == trees, () -> order.name() + " lists " + seen.cardinality() + " trees");
            });
        };
    }
}

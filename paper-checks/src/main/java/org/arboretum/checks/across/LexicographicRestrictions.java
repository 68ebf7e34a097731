package org.arboretum.checks.across;

import static org.arboretum.checks.engine.Definition.claim;
import static org.arboretum.checks.engine.ForAll.forAll;
import static org.arboretum.checks.oracle.Inputs.TREES;
import static org.arboretum.core.Paper.ACROSS;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.engine.Definition;
import org.arboretum.checks.engine.Sizes;
import org.arboretum.checks.oracle.Patterns;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.orders.TreePermutations;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.arboretum.stacks.BOrder;
import org.arboretum.stacks.StackPermutations;

/** Two orders on trees are the order on all permutations, with those that contain a pattern struck out. */
final class LexicographicRestrictions {
    private LexicographicRestrictions() {}

    static Definition definition() {
        List<Check> both = List.of(
                strikingOut(Patterns::avoids231, NaturalOrder::ofSize, TreePermutations::of),
                strikingOut(Patterns::avoids312, BOrder::ofSize, StackPermutations::of));
        return claim(ACROSS, "lexicographic-restrictions", "Trees among permutations")
                .states("List all permutations lexicographically. Those that avoid the pattern 231 are the tree"
                        + " permutations in natural order; those that avoid 312 are the stack permutations in"
                        + " B-order.")
                .restsOn("smyczynski/lemma-2", "smyczynski/lemma-3", "hille/pattern", "hille/order")
                .splits()
                .locally(forAll(TREES)
                        .on("NaturalOrder", ascends(Patterns::avoids231, NaturalOrder::ofSize, TreePermutations::of))
                        .on("BOrder", ascends(Patterns::avoids312, BOrder::ofSize, StackPermutations::of)))
                .checkedBy(
                        new Sizes(0, 8, 14), (n, cases) -> cases.inParallel(both, (check, part) -> check.run(n, part)));
    }

    static Check strikingOut(
            Predicate<int[]> avoids, IntFunction<Order<BinaryTree>> order, Function<BinaryTree, int[]> notation) {
        return (n, cases) -> {
            Iterator<BinaryTree> trees = order.apply(n).iterator();
            for (Permutation p : PermutationOrder.ofSize(n)) {
                if (avoids.test(p.toArray())) {
                    cases.checkEqual(p.toArray(), notation.apply(trees.next()), () -> "the next to avoid the pattern");
                }
            }
            cases.require(!trees.hasNext(), () -> Cases.show(notation.apply(trees.next())) + " is left over");
        };
    }

    /** C(n) permutations that ascend and avoid the pattern are all that do. */
    private static BiConsumer<Tree, Cases> ascends(
            Predicate<int[]> avoids, IntFunction<Order<BinaryTree>> order, Function<BinaryTree, int[]> notation) {
        return (tree, cases) -> {
            int[] p = notation.apply(tree.toBinaryTree());
            cases.require(avoids.test(p), () -> Cases.show(p) + " has the pattern");
            order.apply(tree.size())
                    .next(tree.toBinaryTree())
                    .map(notation)
                    .ifPresent(next -> cases.require(
                            Arrays.compare(p, next) < 0,
                            () -> "expected the next to be above " + Cases.show(p) + ", got " + Cases.show(next)));
        };
    }
}

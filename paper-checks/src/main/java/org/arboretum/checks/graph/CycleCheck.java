package org.arboretum.checks.graph;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.arboretum.checks.engine.Cases;
import org.arboretum.checks.engine.Check;
import org.arboretum.checks.oracle.Catalan;
import org.arboretum.checks.oracle.EveryTree;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.TreeCursor;
import org.arboretum.core.TreeOrder;
import org.arboretum.rotations.graph.RotationCycleOrder;

/**
 * Walks an order, in stretches and in constant memory. Trees with different ranks are different, so a walk through
 * all ranks visits every tree once without having to remember any.
 */
final class CycleCheck implements Check {
    private static final int STRETCHES = 1024;
    private static final int SHORTEST_STRETCH = 8;

    private final IntFunction<TreeOrder> orders;

    CycleCheck(IntFunction<TreeOrder> orders) {
        this.orders = orders;
    }

    @Override
    public void run(int n, Cases cases) {
        TreeOrder order = orders.apply(n);
        long count = Catalan.number(n);
        EveryTree.inSpans(
                count,
                Math.max(SHORTEST_STRETCH, count / STRETCHES + 1),
                cases,
                (from, to, part) -> walk(order, from, Math.min(to, count - 1), part));
        BinaryTree first = order.unrank(0);
        BinaryTree last = order.unrank(count - 1);
        cases.check(order.next(last).isEmpty(), () -> "the order goes on after " + count + " trees");
        cases.require(
                n < 3 || areOneRotationApart(last, first),
                () -> "the last tree, " + last + ", is not one rotation from the first, " + first);
    }

    private static void walk(TreeOrder order, long from, long to, Cases cases) {
        TreeCursor cursor = order.cursorAt(order.unrank(from));
        cases.require(order.longRank(cursor.value()) == from, () -> "rank " + from + " does not come back");
        for (long rank = from + 1; rank <= to; rank++) {
            BinaryTree tree = cursor.value();
            cases.require(cursor.next(), () -> "the order stops early, at " + tree);
            BinaryTree next = cursor.value();
            cases.check(areOneRotationApart(tree, next), () -> tree + " to " + next + " is not a rotation");
            cases.require(order.rank(next).equals(BigInteger.valueOf(rank)), () -> next + " is out of place");
        }
        cases.require(cursor.value().equals(order.unrank(to)), () -> "the walk and unrank differ at rank " + to);
    }

    /** The local form: one rotation leads to the tree of the next rank, and from the last rank to the first. */
    static void leadsOn(Tree tree, Cases cases) {
        TreeOrder order = RotationCycleOrder.ofSize(tree.size());
        BinaryTree shape = tree.toBinaryTree();
        BinaryTree next = order.next(shape).or(order::first).orElseThrow();
        cases.expect(
                order.rank(shape).add(BigInteger.ONE).mod(order.count()), order.rank(next), "the rank of the next");
        cases.require(tree.size() < 2 || areOneRotationApart(shape, next), () -> "expected one rotation, got " + next);
    }

    private static boolean areOneRotationApart(BinaryTree first, BinaryTree second) {
        return Tree.from(first).isOneRotationFrom(Tree.from(second));
    }
}

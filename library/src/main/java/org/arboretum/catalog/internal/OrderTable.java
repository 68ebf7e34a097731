package org.arboretum.catalog.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Order;
import org.arboretum.core.TreeOrder;
import org.arboretum.core.internal.Require;
import org.arboretum.notations.internal.CycleSyntax;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.permutations.Combination;
import org.arboretum.permutations.InsertionTreeOrder;
import org.arboretum.permutations.Permutation;
import org.arboretum.permutations.PermutationOrder;
import org.arboretum.permutations.PermutationTreeOrder;
import org.arboretum.ranking.BallotOrder;
import org.arboretum.ranking.ReverseBOrder;
import org.arboretum.rotations.CodewordGrayOrder;
import org.arboretum.rotations.CodewordLexOrder;
import org.arboretum.rotations.DistanceLexOrder;
import org.arboretum.rotations.RotationOrder;
import org.arboretum.rotations.WeightLexOrder;
import org.arboretum.rotations.graph.RotationCycleOrder;
import org.arboretum.stacks.BOrder;

/** The one table of orders by name, each with its kind of object. */
public final class OrderTable {
    /** Binary trees. */
    public static final Family<BinaryTree> TREES = new TreeFamily();

    /** Permutations of 1..n. */
    public static final Family<Permutation> PERMUTATIONS = new PermutationFamily(CycleSyntax.ANY_SIZE);

    private static final List<NamedOrder<BinaryTree>> TREE_ORDERS = List.of(
            trees("natural", "tree permutations, lexicographically", NaturalOrder::ofSize),
            trees("b-order", "bit strings, lexicographically", BOrder::ofSize),
            trees("reverse-b-order", "as GenP-Seq lists P-sequences", ReverseBOrder::ofSize),
            trees("ballot", "ballot sequences, last entry most significant", BallotOrder::ofSize),
            trees("rotation", "one rotation apart, from the right path", RotationOrder::ofSize),
            trees("weight-lex", "weight sequences, lexicographically", WeightLexOrder::ofSize),
            trees("distance-lex", "distance sequences, lexicographically", DistanceLexOrder::ofSize),
            trees("codeword-lex", "codewords, lexicographically", CodewordLexOrder::ofSize),
            trees("codeword-gray", "codewords, as Alg-L lists them", CodewordGrayOrder::ofSize),
            trees("rotation-cycle", "one rotation apart, last to first as well", RotationCycleOrder::ofSize));

    private static final List<NamedOrder<Permutation>> PERMUTATION_ORDERS = List.of(
            permutations("permutations", "lexicographically", PermutationOrder::ofSize),
            permutations("permutation-tree", "leaves of the cyclic-shift tree", PermutationTreeOrder::ofSize),
            permutations("insertion-tree", "leaves of the insertion tree", InsertionTreeOrder::ofSize));

    private OrderTable() {}

    /** Returns every order, the default first. */
    public static List<NamedOrder<?>> orders() {
        List<NamedOrder<?>> orders = new ArrayList<>(TREE_ORDERS);
        orders.addAll(PERMUTATION_ORDERS);
        orders.add(CombinationFamily.order(CombinationFamily.ANY_SIZE));
        return orders;
    }

    /** Returns the orders on trees, the default first. */
    public static List<NamedOrder<BinaryTree>> treeOrders() {
        return TREE_ORDERS;
    }

    /** Returns the orders on permutations. */
    public static List<NamedOrder<Permutation>> permutationOrders() {
        return PERMUTATION_ORDERS;
    }

    /** Returns the order of this name, in any letter case, or throws a message that lists the names. */
    public static NamedOrder<?> order(String name) {
        // The usual case loads no class of combinations.
        for (NamedOrder<?> order : TREE_ORDERS) {
            if (order.name().equals(name)) {
                return order;
            }
        }
        return Names.find("order", name, orders(), NamedOrder::name);
    }

    /** Returns the order on trees of this name, in any letter case, or throws a message that lists the names. */
    public static NamedOrder<BinaryTree> treeOrder(String name) {
        return Names.find("order on trees", name, TREE_ORDERS, NamedOrder::name);
    }

    /** Returns the order {@code combinations}, cut down to the subsets of k elements. */
    public static NamedOrder<Combination> combinations(int k) {
        return CombinationFamily.order(Require.nonNegative("the size of a combination", k));
    }

    private static NamedOrder<BinaryTree> trees(String name, String summary, IntFunction<TreeOrder> sizes) {
        return new NamedOrder<>(name, summary, TREES, sizes::apply);
    }

    private static NamedOrder<Permutation> permutations(
            String name, String summary, IntFunction<Order<Permutation>> sizes) {
        return new NamedOrder<>(name, summary, PERMUTATIONS, sizes);
    }
}

package org.arboretum.checks.library;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.arboretum.catalog.Catalog;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Notation;
import org.arboretum.core.Order;
import org.arboretum.core.TreeNotations;
import org.arboretum.permutations.CombinationOrder;

/** The test vectors of each order, against which a port is held. The same sources always give the same rows. */
public final class Vectors {
    /** What the order's paper writes a tree as. No paper has the cycle, which is defined on distances. */
    private static final Map<String, String> TREE_NOTATIONS = Map.ofEntries(
            entry("natural", "tree-permutation"),
            entry("b-order", "hille"),
            entry("reverse-b-order", "p-sequence"),
            entry("ballot", "p-sequence"),
            entry("rotation", "weights"),
            entry("weight-lex", "weights"),
            entry("distance-lex", "distances"),
            entry("codeword-lex", "codeword"),
            entry("codeword-gray", "codeword"),
            entry("rotation-cycle", "distances"));

    /** The site's files and its page both ask for each order. */
    private static final Map<String, String> TEXTS = new ConcurrentHashMap<>();

    private Vectors() {}

    /** Returns the names of the orders. */
    public static List<String> orders() {
        return Catalog.orders(1).stream().map(Order::name).toList();
    }

    /**
     * Returns an order's header and rows, with tabs between the cells.
     *
     * @throws IllegalStateException if a row disagrees with the order's definition
     */
    public static String of(String order) {
        return TEXTS.computeIfAbsent(Catalog.order(order, 1).name(), Vectors::make);
    }

    private static String make(String name) {
        if (TREE_NOTATIONS.containsKey(name)) {
            Notation<BinaryTree> notation = Catalog.treeNotation(TREE_NOTATIONS.get(name));
            return new VectorRows<>(named(name, Specifications.ofTrees()), notation, Vectors::paths).text();
        }
        if (name.equals("combinations")) {
            return withoutPaths(
                    Specifications.ofCombinations().get(0),
                    CombinationOrder.ofSize(1).notation());
        }
        return withoutPaths(named(name, Specifications.ofPermutations()), Catalog.permutationNotation("entries"));
    }

    private static <T> String withoutPaths(Specification<T> specification, Notation<T> notation) {
        return new VectorRows<>(specification, notation, n -> List.of()).text();
    }

    private static <T> Specification<T> named(String name, List<Specification<T>> specifications) {
        return specifications.stream()
                .filter(specification -> specification.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("the order " + name + " has no vectors"));
    }

    /** Returns the trees of height n that turn always left, always right, or left and right in turn. */
    private static List<BinaryTree> paths(int n) {
        BinaryTree zigzag = TreeNotations.PARENS.parse("(()".repeat(n / 2) + "()".repeat(n % 2) + ")".repeat(n / 2));
        return List.of(BinaryTree.leftPath(n), BinaryTree.rightPath(n), zigzag, zigzag.mirror());
    }

    /** Prints the vectors of the order that is named. */
    public static void main(String[] args) {
        System.out.print(of(String.join(" ", args)));
    }
}

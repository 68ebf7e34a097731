package org.arboretum.checks.library;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.arboretum.checks.oracle.Tree;
import org.arboretum.checks.oracle.Tree.Node;

/** Each statistic as it is defined, by going through the nodes or entries. A statistic that is not here fails. */
final class StatisticsByDefinition {

    private StatisticsByDefinition() {}

    static long of(String name, Tree tree) {
        List<Node> nodes = new ArrayList<>();
        tree.forEachNode(nodes::add);
        return switch (name) {
            case "height" -> greatest(nodes.stream().mapToLong(node -> depth(node) + 1));
            case "leaves" -> count(nodes, node -> children(node) == 0);
            case "one-child" -> count(nodes, node -> children(node) == 1);
            case "left-edges" -> count(nodes, node -> !node.left().isEmpty());
            case "right-edges" -> count(nodes, node -> !node.right().isEmpty());
            case "left-path" -> count(nodes, node -> node.rights() == 0);
            case "right-path" -> count(nodes, node -> node.lefts() == 0);
            case "left-size" -> tree.isEmpty() ? 0 : tree.left().size();
            case "path-length" -> sum(nodes, StatisticsByDefinition::depth);
            case "sackin" -> sum(nodes, node -> (2 - children(node)) * (depth(node) + 1));
            // A node's 1 lifts the Dyck path from the height that its steps to the left have reached.
            case "area" -> sum(nodes, Node::lefts);
            case "stack-depth" -> greatest(nodes.stream().mapToLong(node -> node.lefts() + 1));
            case "colless" ->
                sum(nodes, node -> Math.abs(node.left().size() - node.right().size()));
            case "imbalance" ->
                greatest(nodes.stream().mapToLong(node -> Math.abs(height(node.left()) - height(node.right()))));
            case "strahler" -> tree.isEmpty() ? 0 : 1 + of(name, pruned(tree));
            case "working-suffix" ->
                greatest(IntStream.range(0, nodes.size())
                        .filter(i -> !nodes.get(i).right().isEmpty())
                        .max()
                        .stream()
                        .mapToLong(last -> nodes.size() - last));
            default -> throw new IllegalArgumentException("the checks have no definition of " + name);
        };
    }

    static long of(String name, int[] p) {
        return switch (name) {
            case "inversions" ->
                IntStream.range(0, p.length)
                        .mapToLong(j -> count(j, i -> p[i] > p[j]))
                        .sum();
            case "descents" -> count(p.length - 1, i -> p[i] > p[i + 1]);
            case "fixed-points" -> count(p.length, i -> p[i] == i + 1);
            // Each cycle has one least element.
            case "cycles" ->
                count(
                        p.length,
                        i -> IntStream.iterate(p[i], at -> at != i + 1, at -> p[at - 1])
                                .allMatch(at -> at > i));
            default -> throw new IllegalArgumentException("the checks have no definition of " + name);
        };
    }

    private static int depth(Node node) {
        return node.lefts() + node.rights();
    }

    private static int children(Node node) {
        return Integer.signum(node.left().size()) + Integer.signum(node.right().size());
    }

    private static int height(Tree tree) {
        return tree.isEmpty() ? 0 : 1 + Math.max(height(tree.left()), height(tree.right()));
    }

    /** Keeps just the nodes that have two children. The Strahler number is how often that can be done. */
    private static Tree pruned(Tree tree) {
        if (tree.isEmpty()) {
            return tree;
        }
        if (tree.left().isEmpty() || tree.right().isEmpty()) {
            return pruned(tree.left().isEmpty() ? tree.right() : tree.left());
        }
        return Tree.of(pruned(tree.left()), pruned(tree.right()));
    }

    private static long greatest(LongStream values) {
        return values.max().orElse(0);
    }

    private static long sum(List<Node> nodes, ToIntFunction<Node> term) {
        return nodes.stream().mapToLong(term::applyAsInt).sum();
    }

    private static long count(List<Node> nodes, Predicate<Node> counted) {
        return nodes.stream().filter(counted).count();
    }

    private static long count(int end, IntPredicate counted) {
        return IntStream.range(0, end).filter(counted).count();
    }
}

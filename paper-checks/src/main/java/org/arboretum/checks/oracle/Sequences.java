package org.arboretum.checks.oracle;

import java.util.Arrays;
import java.util.function.ToIntFunction;
import org.arboretum.checks.oracle.Tree.Node;

/** The sequences that several papers describe a tree by, each written from its definition. */
public final class Sequences {
    private Sequences() {}

    /** Returns the inorder numbers of the nodes, in preorder. */
    public static int[] treePermutation(Tree tree) {
        return sequence(tree, Node::preorder, node -> node.inorder() + 1);
    }

    /** Returns, for each of the n + 1 empty subtrees in preorder, the number of nodes visited before it. */
    public static int[] nodesBeforeEachLeaf(Tree tree) {
        int[] counts = new int[tree.size() + 1];
        int nodes = 0;
        int leaves = 0;
        for (int digit : tree.digits()) {
            if (digit == 1) {
                nodes++;
            } else {
                counts[leaves++] = nodes;
            }
        }
        return counts;
    }

    /** Returns the first n of those numbers. */
    public static int[] pSequence(Tree tree) {
        return Arrays.copyOf(nodesBeforeEachLeaf(tree), tree.size());
    }

    /** Returns, for each node in inorder, one more than the size of its left subtree. */
    public static int[] weights(Tree tree) {
        return sequence(tree, Node::inorder, node -> node.left().size() + 1);
    }

    /** Returns the steps right on the way to each node, in inorder. */
    public static int[] distances(Tree tree) {
        return sequence(tree, Node::inorder, Node::rights);
    }

    /** Returns the steps left on the way to each node, in preorder: the open parentheses around its own. */
    public static int[] nestings(Tree tree) {
        return sequence(tree, Node::preorder, Node::lefts);
    }

    private static int[] sequence(Tree tree, ToIntFunction<Node> place, ToIntFunction<Node> entry) {
        int[] entries = new int[tree.size()];
        tree.forEachNode(node -> entries[place.applyAsInt(node)] = entry.applyAsInt(node));
        return entries;
    }
}

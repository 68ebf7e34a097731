package org.arboretum.rotations.graph;

import static org.arboretum.core.Paper.ACROSS;

import java.util.List;
import java.util.stream.IntStream;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.TreeNodes;
import org.arboretum.core.internal.ComputedList;
import org.arboretum.rotations.Rotation;

/**
 * The edges of the rotation graph at one tree. A tree of n ≥ 1 nodes has n − 1 neighbours, one for each of its edges.
 *
 * <pre>{@code
 * BinaryTree tree = TreeNotations.PARENS.parse("(())()");
 * RotationGraph.rotations(tree);    // [right at 2, left at 3]
 * RotationGraph.neighbours(tree);   // [()()(), ((()))]
 * }</pre>
 */
@Implements(paper = ACROSS, value = "Rotation graph")
public final class RotationGraph {
    private RotationGraph() {}

    /** Returns the rotations that a tree allows, by the number of the lower node of the edge, in O(n) time. */
    public static List<Rotation> rotations(BinaryTree tree) {
        TreeNodes nodes = tree.nodes();
        return IntStream.rangeClosed(1, tree.size())
                .filter(node -> node != nodes.root())
                .mapToObj(node -> nodes.parent(node) < node ? Rotation.left(node) : Rotation.right(nodes.parent(node)))
                .toList();
    }

    /**
     * Returns the trees that the {@link #rotations} lead to, in the same sequence. The list is an unmodifiable view
     * that takes O(n) memory, and makes each tree when it is read, in O(n) time.
     */
    public static List<BinaryTree> neighbours(BinaryTree tree) {
        return rotated(tree, rotations(tree));
    }

    /** Makes each tree on demand, since all neighbours of a tree of 100,000 nodes would fill 2.5 GB. */
    static List<BinaryTree> rotated(BinaryTree tree, List<Rotation> rotations) {
        return new ComputedList<>(rotations.size(), i -> rotations.get(i).applyTo(tree));
    }

    /** Is the precondition of every question about two trees. */
    static void requireSameSize(BinaryTree a, BinaryTree b) {
        if (a.size() != b.size()) {
            throw new IllegalArgumentException(
                    "the trees differ in size, and no rotation changes that: the first has n = " + a.size()
                            + ", the second n = " + b.size());
        }
    }
}

package org.arboretum.rotations.graph;

import static org.arboretum.core.Paper.ACROSS;

import java.util.List;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.rotations.Rotation;
import org.arboretum.rotations.Weights;

/**
 * The Tamari lattice: one tree is below another if left rotations lead from it to the other. The right path is the
 * least tree and the left path the greatest.
 *
 * <pre>{@code
 * BinaryTree a = TreeNotations.PARENS.parse("(())()");
 * BinaryTree b = TreeNotations.PARENS.parse("()(())");
 * Tamari.compare(a, b);   // INCOMPARABLE
 * Tamari.meet(a, b);      // ()()()
 * Tamari.join(a, b);      // ((()))
 * }</pre>
 *
 * <p>Every method takes O(n) time and space, whatever the shapes, because a tree is below another just if none of its
 * {@linkplain Weights weights} is larger (Pallo, 1986). Two trees of different sizes throw
 * {@link IllegalArgumentException}.
 */
@Implements(paper = ACROSS, value = "Tamari lattice")
public final class Tamari {
    /** Where one tree stands against another. */
    public enum Relation {
        /** One or more left rotations lead from the first tree to the second. */
        LESS,
        /** The trees are the same. */
        EQUAL,
        /** One or more right rotations lead from the first tree to the second. */
        GREATER,
        /** Every way from one tree to the other needs rotations in both directions. */
        INCOMPARABLE
    }

    private Tamari() {}

    /** Returns where a stands against b. */
    public static Relation compare(BinaryTree a, BinaryTree b) {
        BinaryTree meet = meet(a, b);
        if (meet.equals(a)) {
            return meet.equals(b) ? Relation.EQUAL : Relation.LESS;
        }
        return meet.equals(b) ? Relation.GREATER : Relation.INCOMPARABLE;
    }

    // tag::meet[]
    /** Returns the greatest tree that is at or below both. */
    public static BinaryTree meet(BinaryTree a, BinaryTree b) {
        RotationGraph.requireSameSize(a, b);
        int[] w = Weights.of(a);
        int[] other = Weights.of(b);
        for (int i = 0; i < w.length; i++) {
            w[i] = Math.min(w[i], other[i]);
        }
        return Weights.toTree(w);
    }

    /** Returns the least tree that is at or above both. */
    public static BinaryTree join(BinaryTree a, BinaryTree b) {
        // Mirroring turns left rotations into right ones,
        // and so turns the lattice upside down.
        return meet(a.mirror(), b.mirror()).mirror();
    }
    // end::meet[]

    /** Returns whether one left rotation leads from {@code lower} to {@code upper}. */
    public static boolean covers(BinaryTree upper, BinaryTree lower) {
        RotationGraph.requireSameSize(upper, lower);
        int[] above = Weights.of(upper);
        int[] w = Weights.of(lower);
        int changes = 0;
        for (int i = 0; i < w.length; i++) {
            if (above[i] != w[i]) {
                // A left rotation adds the weight of the node's parent, which stands just before its left subtree.
                if (w[i] > i || above[i] != w[i] + w[i - w[i]]) {
                    return false;
                }
                changes++;
            }
        }
        return changes == 1;
    }

    /** Returns the trees one left rotation away, as a view like {@link RotationGraph#neighbours}. */
    public static List<BinaryTree> upperCovers(BinaryTree tree) {
        return rotated(tree, Rotation.Direction.LEFT);
    }

    /** Returns the trees one right rotation away, as a view like {@link RotationGraph#neighbours}. */
    public static List<BinaryTree> lowerCovers(BinaryTree tree) {
        return rotated(tree, Rotation.Direction.RIGHT);
    }

    private static List<BinaryTree> rotated(BinaryTree tree, Rotation.Direction direction) {
        return RotationGraph.rotated(
                tree,
                RotationGraph.rotations(tree).stream()
                        .filter(rotation -> rotation.direction() == direction)
                        .toList());
    }
}

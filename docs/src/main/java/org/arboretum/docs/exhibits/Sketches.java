package org.arboretum.docs.exhibits;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.internal.svg.Colour;
import org.arboretum.core.internal.svg.Picture;
import org.arboretum.core.internal.svg.Pictures;
import org.arboretum.core.internal.svg.TreePicture;
import org.arboretum.core.internal.text.EntryText;
import org.arboretum.orders.NaturalOrder;
import org.arboretum.stacks.StackPermutations;

/** The small pieces that several exhibits show in the same way. */
final class Sketches {
    private static final List<Colour> BY_ROOT = List.of(Colour.GREEN, Colour.BLUE, Colour.PURPLE, Colour.ORANGE);

    private Sketches() {}

    /** Writes an int array or an object of an order as the papers do, with its entries run together. */
    static String digits(Object entries) {
        return (entries instanceof int[] array ? EntryText.format(array) : entries.toString()).replace(" ", "");
    }

    static Picture cells(int[] entries, IntFunction<Colour> fill) {
        return Pictures.cells(Arrays.stream(entries).boxed().toList(), fill);
    }

    /** The i-th node in inorder has the i-th entry of the stack permutation as its number in preorder. */
    static TreePicture inPreorder(BinaryTree tree) {
        int[] p = StackPermutations.of(tree);
        return TreePicture.of(tree).labels(node -> "" + p[node - 1]);
    }

    /** Colours a tree of four nodes by its root, which the natural order sorts by and the others scatter. */
    static Colour byRoot(BinaryTree tree) {
        return BY_ROOT.get(tree.left().size());
    }

    /** Returns a small tree's rank in the natural order. */
    static long rank(BinaryTree tree) {
        return NaturalOrder.ofSize(tree.size()).longRank(tree);
    }
}

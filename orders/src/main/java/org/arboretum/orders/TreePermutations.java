package org.arboretum.orders;

import static org.arboretum.core.Paper.SMYCZYNSKI;

import java.util.Arrays;
import java.util.Optional;
import org.arboretum.core.BinaryTree;
import org.arboretum.core.Implements;
import org.arboretum.core.Notation;
import org.arboretum.core.internal.Permutations;
import org.arboretum.core.internal.text.InorderScan;
import org.arboretum.core.internal.text.Notations;
import org.arboretum.core.internal.text.PackedTrees;
import org.arboretum.core.internal.text.SequenceWriter;
import org.arboretum.orders.reference.NextPrevListing;

/**
 * Tree permutations: number a tree's nodes in inorder, and read the numbers in preorder. They are the permutations
 * that avoid the pattern 231, and their lexicographic order is the {@link NaturalOrder} of their trees.
 *
 * <pre>{@code
 * int[] p = {1, 3, 2};
 * TreePermutations.next(p);     // true
 * Arrays.toString(p);           // [2, 1, 3]
 * TreePermutations.toTree(p);   // (())()
 * }</pre>
 *
 * <p>Permutations are written from 1, and read from 0 or from 1. Array indices are one less than the paper's.
 *
 * <p>The paper's Next and Prev are in {@code NextPrevListing}, the code to read and cite, which this class calls.
 */
public final class TreePermutations {
    /** The notation {@code tree-permutation}, such as {@code 5 2 1 3 4 7 6}. */
    public static final Notation<BinaryTree> NOTATION =
            Notations.ofSequence("tree-permutation", TreePermutations::fill, TreePermutations::toTree);

    private static final String KIND = "a tree permutation";

    private TreePermutations() {}

    /** Returns the tree permutation of a tree, in O(n) time. */
    @Implements(paper = SMYCZYNSKI, value = "Figure 2")
    public static int[] of(BinaryTree tree) {
        return SequenceWriter.entries(tree, TreePermutations::fill);
    }

    private static void fill(PackedTrees trees, int index, int[] p, int at) {
        int n = trees.size();
        InorderScan node = trees.scan(index);
        for (int i = 1; i <= n; i++) {
            node.advance();
            int preorder = node.takeEntered() - node.takeLeftSize();
            p[at + preorder - 1] = i;
        }
    }

    /**
     * Returns the tree of a tree permutation, in O(n) time.
     *
     * @throws IllegalArgumentException if the entries are no permutation, or three of them form the pattern 231
     */
    @Implements(paper = SMYCZYNSKI, value = "Figure 2")
    public static BinaryTree toTree(int[] p) {
        BinaryTree.Builder bits = BinaryTree.builder(p.length);
        Optional<Pattern231> pattern = sortThroughStack(p, bits);
        if (pattern.isPresent()) {
            Pattern231 at = pattern.get();
            throw new IllegalArgumentException("not " + KIND + ": " + p[at.first()] + ", " + p[at.second()] + ", "
                    + p[at.third()] + " form the pattern 231");
        }
        return bits.build();
    }

    /**
     * Finds three entries that form the pattern 231, in O(n) time. A permutation has none exactly if it is a tree
     * permutation.
     *
     * @throws IllegalArgumentException if the entries are no permutation
     */
    public static Optional<Pattern231> find231(int[] p) {
        return sortThroughStack(p, BinaryTree.builder(p.length));
    }

    /** Writes a 1 for each push and a 0 for each pop, which are the tree's bits, or stops at a pattern 231. */
    @Implements(paper = SMYCZYNSKI, value = "Lemma 3")
    private static Optional<Pattern231> sortThroughStack(int[] entries, BinaryTree.Builder bits) {
        int[] p = fromOne(entries);
        int[] stack = new int[p.length];
        int depth = 0;
        int due = 1;
        for (int entry : p) {
            if (depth > 0 && stack[depth - 1] < entry) {
                // The top waits for a smaller entry, but a larger one came first.
                return Optional.of(locate(p, stack[depth - 1], entry, due));
            }
            stack[depth++] = entry;
            bits.append(true);
            for (; depth > 0 && stack[depth - 1] == due; due++) {
                depth--;
                bits.append(false);
            }
        }
        return Optional.empty();
    }

    /**
     * Turns a tree permutation into the next in lexicographic order and returns true, or leaves the last as it is and
     * returns false. It allocates nothing, and takes time proportional to the {@link WorkingSuffix}: O(1) on average
     * and O(n) at worst.
     *
     * <p>A check would cost O(n), so there is none: the entries of any other array are left in no particular order.
     * Use {@link #find231} once on an array that may not be a tree permutation.
     */
    public static boolean next(int[] p) {
        return NextPrevListing.next(p);
    }

    /**
     * Turns a tree permutation into the one before it in lexicographic order and returns true, or leaves the first as
     * it is and returns false. It undoes {@link #next} at the same cost, and likewise does not check its argument.
     */
    public static boolean previous(int[] p) {
        return NextPrevListing.prev(p);
    }

    /** Refuses what is no permutation, and copies only one that has to be renumbered. */
    private static int[] fromOne(int[] entries) {
        return Arrays.stream(entries).anyMatch(entry -> entry == 0)
                ? Permutations.fromZeroOrOne(KIND, entries.clone())
                : Permutations.require(KIND, entries);
    }

    private static Pattern231 locate(int[] p, int middle, int high, int low) {
        return new Pattern231(indexOf(p, middle), indexOf(p, high), indexOf(p, low));
    }

    private static int indexOf(int[] p, int entry) {
        int index = 0;
        while (p[index] != entry) {
            index++;
        }
        return index;
    }
}
